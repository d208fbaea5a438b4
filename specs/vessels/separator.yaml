# To ASME VIII-1. The sheet gives the vessel's MAWP and its hydrotest pressure.
id: separator
kind: pressure_vessel
title: Gas-liquid separator
drawing: PV-812
revision: D
tags: [process]
rules: asme-viii-1
material: A516-70 to 500 F
pressure: 285 psi
static_head: 4 psi
corrosion_allowance: 1/8 in
joint_efficiency: 0.85
parts:
  - {name: shell, shape: cylinder, inner_diameter: 48 in, thickness: 5/8 in, length: 10 ft}
  - {name: top head, shape: ellipsoidal_head, inner_diameter: 48 in, thickness: 9/16 in}
  - {name: bottom head, shape: hemispherical_head, inner_diameter: 48 in, thickness: 3/8 in}
