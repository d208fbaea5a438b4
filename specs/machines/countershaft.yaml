# Torque comes in at the gear and leaves at the pinion. Tooth forces load both planes.
id: countershaft
kind: shaft
title: Gearbox countershaft
drawing: G-3120
revision: B
tags: [gearbox]
material: 42CrMo4
speed: 480 rpm
segments:
  - {length: 30 mm, section: {shape: circle, diameter: 40 mm}}
  - {length: 70 mm, section: {shape: circle, diameter: 46 mm}}
  - {length: 80 mm, section: {shape: circle, diameter: 56 mm}}
  - {length: 80 mm, section: {shape: circle, diameter: 46 mm}}
  - {length: 30 mm, section: {shape: circle, diameter: 40 mm}}
supports:
  - {name: A, at: 15 mm, type: thrust_bearing, slope_limit: 0.001 rad}
  - {name: B, at: 275 mm, type: bearing, slope_limit: 0.001 rad}
loads:
  - {at: 70 mm, fy: -0.9 kN, fz: 2.5 kN, power: 18.5 kW}
  - {at: 215 mm, fy: -3.3 kN, fz: -9.2 kN, power: -18.5 kW}
masses:
  - {at: 70 mm, mass: 14 kg}
  - {at: 215 mm, mass: 2 kg}
notches:
  - {name: bearing A, at: 30 mm, type: shoulder, radius: 1 mm}
  - {name: gear keyseat, at: 70 mm, type: keyseat, radius: 1 mm}
  - {name: gear shoulder, at: 100 mm, type: shoulder, radius: 2.5 mm}
  - {name: pinion shoulder, at: 180 mm, type: shoulder, radius: 2.5 mm}
  - {name: pinion keyseat, at: 215 mm, type: keyseat, radius: 1 mm}
  - {name: ring groove, at: 250 mm, type: groove, radius: 0.25 mm}
  - {name: bearing B, at: 260 mm, type: shoulder, radius: 1 mm}
fatigue: {surface: machined, reliability: 0.99}
