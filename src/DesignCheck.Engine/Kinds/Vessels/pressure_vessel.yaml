id: air-receiver
kind: pressure_vessel
title: Air receiver with 2:1 ends
material: S275
pressure: 11 bar              # gauge
corrosion_allowance: 1 mm
joint_efficiency: 0.85
parts:
  - {name: shell, shape: cylinder, inner_diameter: 600 mm, thickness: 6 mm, length: 1500 mm}
  - {name: ends, shape: ellipsoidal_head, inner_diameter: 600 mm, thickness: 6 mm}
