id: soft-springs-under-uplift
kind: frame
rules: en1993
material: S355
section: IPE 300
nodes:
  n0: [0.0 m, 0 m, 0 m]
  n1: [3.0 m, 0 m, 0 m]
  n2: [6.0 m, 0 m, 0 m]
  n3: [9.0 m, 0 m, 0 m]
  n4: [12.0 m, 0 m, 0 m]
members:
- {from: n0, to: n1, unbraced_length: 0 m}
- {from: n1, to: n2, unbraced_length: 0 m}
- {from: n2, to: n3, unbraced_length: 0 m}
- {from: n3, to: n4, unbraced_length: 0 m}
supports:
- node: n0
  fix: [x, y, z, rx]
- node: n4
  fix: [y, z, rx]
- node: n1
  springs: {z: 1 N/m}
- node: n2
  springs: {z: 1 N/m}
- node: n3
  springs: {z: 1 N/m}
loads:
- {member: n0-n1, wy: 8 kN/m, case: w}
- {member: n1-n2, wy: 8 kN/m, case: w}
- {member: n2-n3, wy: 8 kN/m, case: w}
- {member: n3-n4, wy: 8 kN/m, case: w}
- {node: n2, fy: -1 kN, case: d}
combinations:
- name: a
  factors: {d: 1}
- name: b
  factors: {d: 1, w: 1}
