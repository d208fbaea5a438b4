# Judged by its stresses, with the general pack.
id: air-receiver
kind: pressure_vessel
title: 500 litre air receiver
drawing: PV-500
tags: [compressed air]
material: S275
pressure: 11 bar
corrosion_allowance: 1 mm
joint_efficiency: 0.85
parts:
  - {name: shell, shape: cylinder, outer_diameter: 600 mm, thickness: 5 mm, length: 1600 mm}
  - {name: inlet end, shape: torispherical_head, outer_diameter: 600 mm, thickness: 7 mm, crown_radius: 600 mm, knuckle_radius: 60 mm}
  - {name: drain end, shape: ellipsoidal_head, outer_diameter: 600 mm, thickness: 5 mm}
