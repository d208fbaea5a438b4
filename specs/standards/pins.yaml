# A house standard, written in the same language as the built-in packs.
pack: house-pins
version: "2"
title: Clevis pins
inputs:
  force: {unit: N, symbol: F, note: pull on the joint}
  diameter: {unit: m, symbol: d, note: of the pin}
  eye_width: {unit: m, symbol: b, note: width of the inner eye}
  planes: {default: 2, symbol: m, note: shear planes}
safety_factors: {pin: 2.5}
rules:
  - id: pin_shear
    title: Shear across the pin
    reference: House standard for pins, 4.2
    covers: strength
    kinds: [custom]
    requires:
      - {that: diameter >= 3 mm, else: The standard covers pins of 3 mm and more.}
    let:
      A: pi * diameter^2 / 4
      tau: abs(force) / (planes * A)
    demand: tau
    capacity: 0.577 * material.yield_strength
    safety_factor: pin
  - id: pin_bearing
    title: Bearing in the eye
    reference: House standard for pins, 4.3
    covers: strength
    kinds: [custom]
    demand: abs(force) / (diameter * eye_width)
    capacity: material.yield_strength
    safety_factor: pin
not_checked:
  - {mode: "Bending of the pin, and tear-out of the eye"}
