# Seating thrust and closing torque act together on the root of the thread.
id: valve-stem
kind: shaft
title: Gate valve stem, at closing
drawing: V-2210
revision: C
tags: [valves]
material: AISI 316
section: {shape: circle, diameter: 0.875 in}
length: 9 in
supports:
  - {name: yoke nut, at: 0 in, type: fixed}
  - {name: gland, at: 9 in, type: bearing}
loads:
  - {at: 9 in, fx: -4200 lbf, torque: 65 lbf*ft}
