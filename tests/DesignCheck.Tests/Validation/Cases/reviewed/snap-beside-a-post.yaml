id: snap-beside-a-post
kind: frame
rules: general
material: S355
section: {shape: box, width: 50 mm, height: 50 mm, thickness: 5 mm}
nodes:
  A: [0 m, 0 m]
  B: [0.5 m, 12.5 mm]
  C: [1 m, 0 m]
  F: [1 m, 3 m]
members:
- from: A
  to: B
  releases: [end]
- from: B
  to: C
  releases: [end]
- {from: C, to: F, section: HEB 300}
supports:
- {node: A, type: pin}
- {node: C, type: fixed}
loads:
- {node: B, fy: -1.4 kN}
- {node: F, fx: 40 kN, fy: -600 kN}
