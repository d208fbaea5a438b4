# A Pratt truss of 12 m, loaded by purlins at its top nodes.
id: roof-truss
kind: truss
title: Workshop roof truss
drawing: ST-340
tags: [workshop]
material: S275
section: SHS 50x3
nodes: {A: [0 m, 0 m], B: [3 m, 0 m], C: [6 m, 0 m], D: [9 m, 0 m], E: [12 m, 0 m], F: [3 m, 1.4 m], G: [6 m, 2.2 m], H: [9 m, 1.4 m]}
members:
  - {name: AB, from: A, to: B}
  - {name: BC, from: B, to: C}
  - {name: CD, from: C, to: D}
  - {name: DE, from: D, to: E}
  - {name: AF, from: A, to: F, section: &rafter SHS 80x4}
  - {name: FG, from: F, to: G, section: *rafter}
  - {name: GH, from: G, to: H, section: *rafter}
  - {name: HE, from: H, to: E, section: *rafter}
  - {name: BF, from: B, to: F}
  - {name: CG, from: C, to: G}
  - {name: DH, from: D, to: H}
  - {name: FC, from: F, to: C}
  - {name: HC, from: H, to: C}
supports:
  - {node: A, type: pin}
  - {node: E, type: roller}
loads:
  - {node: F, fy: -16 kN}
  - {node: G, fy: -16 kN}
  - {node: H, fy: -16 kN}
limits: {displacement: 30 mm}
unit_loads: [{name: midspan, node: C, direction: -y}]
