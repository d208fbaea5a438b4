id: wall-bracket
kind: truss
title: Two-bar bracket
material: S275
section: CHS 48.3x3.2         # for every member that names none
nodes: {A: [0 m, 0 m], B: [0 m, 0.9 m], C: [1.2 m, 0.9 m]}    # three coordinates make a space truss
members:
  - {name: strut, from: A, to: C}
  - {name: tie, from: B, to: C, section: {shape: circle, diameter: 16 mm}}
supports:
  - {node: A, type: pin}
  - {node: B, type: pin}
loads:
  - {node: C, fy: -10 kN}
unit_loads: [{name: tip, node: C, direction: -y}]    # the deflection by virtual work, member by member
