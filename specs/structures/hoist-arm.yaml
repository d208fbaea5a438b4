# Its deflection is over the limit, and is accepted in standards/waivers.yaml.
id: hoist-arm
kind: beam
title: Arm of a 250 kg jib hoist
drawing: H-120
tags: [lifting]
material: S275
section: RHS 150x100x5
length: 2.5 m
supports:
  - {at: 0 m, type: fixed}
loads:
  - {at: 2.5 m, fy: -3.1 kN}
limits: {deflection: L/250}
