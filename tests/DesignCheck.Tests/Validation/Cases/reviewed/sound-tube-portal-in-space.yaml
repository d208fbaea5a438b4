id: sound-tube-portal-in-space
kind: frame
material: S355
section: RHS 120x60x4
nodes:
  a: [0 m, 0 m, 0 m]
  b: [0 m, 2 m, 0 m]
  c: [2 m, 2 m, 0 m]
  d: [2 m, 0 m, 0 m]
members:
- {from: a, to: b}
- {from: b, to: c}
- {from: c, to: d}
supports:
- {node: a, type: fixed}
- {node: d, type: fixed}
loads:
- {member: b-c, wy: -18 kN/m}
