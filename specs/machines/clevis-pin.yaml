# Judged by the house pack in standards/pins.yaml.
id: clevis-pin
kind: custom
title: Cylinder clevis pin
tags: [hydraulics]
rules: house-pins
material: AISI 1045 CD
inputs: {force: 60 kN, diameter: 20 mm, eye_width: 25 mm}
