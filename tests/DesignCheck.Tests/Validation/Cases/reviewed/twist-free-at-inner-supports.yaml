id: twist-free-at-inner-supports
kind: frame
rules: aisc360
material: S355
section: IPE 300
nodes:
  n0: [0.0 m, 0 m, 0 m]
  n1: [1.5 m, 0 m, 0 m]
  n2: [3.0 m, 0 m, 0 m]
  n3: [4.5 m, 0 m, 0 m]
  n4: [6.0 m, 0 m, 0 m]
  n5: [7.5 m, 0 m, 0 m]
  n6: [9.0 m, 0 m, 0 m]
  n7: [10.5 m, 0 m, 0 m]
  n8: [12.0 m, 0 m, 0 m]
members:
- {from: n0, to: n1}
- {from: n1, to: n2}
- {from: n2, to: n3}
- {from: n3, to: n4}
- {from: n4, to: n5}
- {from: n5, to: n6}
- {from: n6, to: n7}
- {from: n7, to: n8}
supports:
- node: n0
  fix: [x, y, z, rx]
- node: n8
  fix: [y, z, rx]
- node: n1
  fix: [y, z]
- node: n2
  fix: [y, z]
- node: n3
  fix: [y, z]
- node: n4
  fix: [y, z]
- node: n5
  fix: [y, z]
- node: n6
  fix: [y, z]
- node: n7
  fix: [y, z]
loads:
- {node: n8, fx: -1350 kN}
