id: decked-overhang-in-a-frame
kind: frame
rules: en1993
material: S355
section: IPE 300
nodes:
  a: [0 m, 0 m]
  b: [3 m, 0 m]
  c: [9 m, 0 m]
members:
- {from: a, to: b, unbraced_length: 0 m}
- {from: b, to: c, unbraced_length: 0 m}
supports:
- {node: a, type: pin}
- {node: b, type: roller}
loads:
- {node: c, fy: -30 kN}
- {member: a-b, wy: -60 kN/m}
