# At full extension the screw stands free of the nut, with the load a little off its axis.
id: jack-screw
kind: column
title: Screw of a 3 t jack, extended
drawing: J-104
tags: [lifting]
material: AISI 1045 CD
section: {shape: circle, diameter: 29 mm}    # the core of a Tr 36x6 thread
length: 260 mm
ends: fixed-free
loads:
  - {compression: 30 kN, eccentricity: {strong: 3 mm}}
