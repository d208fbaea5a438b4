# Each layer is judged against its own material, and the screws by the shear flow.
id: plated-lintel
kind: beam
title: Glulam lintel with a steel plate beneath
tags: [workshop]
material: Glulam
section:
  shape: layers
  layers:
    - {width: 140 mm, height: 6 mm, material: S275, fastener_capacity: 9 kN, fastener_spacing: 100 mm}
    - {width: 140 mm, height: 270 mm}
length: 3.6 m
unbraced_length: 0 m
supports:
  - {at: 0 m, type: pin}
  - {at: 3.6 m, type: roller}
loads:
  - {wy: -7 kN/m}
limits: {deflection: L/360}
