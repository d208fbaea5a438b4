id: clevis-pin
kind: custom
title: Clevis pin in double shear
material: AISI 1045 CD
rules: my-pins                # the pack below; it may as well be in a file of its own
inputs: {force: 40 kN, diameter: 16 mm}
---
pack: my-pins
inputs:
  force: {unit: N}
  diameter: {unit: m}
safety_factors: {pin: 2.5}
rules:
  - id: pin_shear
    title: Shear across the pin
    kinds: [custom]
    let: {A: pi * diameter^2 / 4}
    demand: abs(force) / (2 * A)
    capacity: 0.577 * material.yield_strength
    safety_factor: pin
