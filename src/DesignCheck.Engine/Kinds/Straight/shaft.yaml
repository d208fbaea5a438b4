id: drive-shaft
kind: shaft
title: Belt-driven shaft with a gear between its bearings
material: AISI 1045 CD
speed: 960 rpm                # with a speed, fatigue and the critical speed are checked
segments:
  - {length: 60 mm, section: {shape: circle, diameter: 35 mm}}
  - {length: 240 mm, section: {shape: circle, diameter: 42 mm}}
  - {length: 120 mm, section: {shape: circle, diameter: 35 mm}}
supports:
  - {name: A, at: 40 mm, type: thrust_bearing}
  - {name: B, at: 320 mm, type: bearing}
loads:                        # power in and power out must balance
  - {at: 400 mm, fy: -1.6 kN, power: 11 kW}
  - {at: 160 mm, fy: -0.8 kN, fz: 2.2 kN, power: -11 kW}
notches:                      # a step with no notch counts as a sharp shoulder
  - {name: shoulder A, at: 60 mm, type: shoulder, radius: 1 mm}
  - {name: gear keyseat, at: 160 mm, type: keyseat}
  - {name: shoulder B, at: 300 mm, type: shoulder, radius: 1 mm}
masses: [{at: 160 mm, mass: 4 kg}, {at: 400 mm, mass: 6 kg}]
fatigue: {surface: machined, reliability: 0.99}
