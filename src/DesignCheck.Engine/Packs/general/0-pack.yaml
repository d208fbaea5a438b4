pack: general
version: "1"
title: Mechanics of materials, with safety factors

safety_factors: {static: 1.5, buckling: 3, fatigue: 1.5, damage: 2, critical_speed: 1.25}

functions:
  # A vessel part is as strong as its weaker seam.
  at_seam(S): if(given(efficiency), efficiency * S, S)
  # A ductile material is judged at yield, and a brittle one at fracture.
  strength(at_yield, at_fracture): if(brittle, at_fracture, at_yield)

let:
  brittle: material.behavior == "brittle"
  S_t: {is: "at_seam(strength(material.yield_strength, material.ultimate_strength))", note: strength in tension}
  S_c: {is: "at_seam(strength(material.compressive_yield_strength, material.compressive_strength))", note: strength in compression}
  S_0: {is: "strength(material.compressive_yield_strength, material.compressive_strength)", note: strength in compression}

not_checked:
  - {kinds: [beam, shaft, bar, column, truss, frame, compound_bar], mode: "Local buckling of thin walls, and torsional buckling"}
  - {kinds: [beam, shaft, bar, truss, frame], mode: "Static stress concentration in ductile material, and shear in webs with holes"}
  - {kinds: [frame], mode: Snap-through of shallow arches and rafters}
  - {kinds: [pressure_vessel], mode: "Out-of-roundness and inelastic collapse under external pressure, beyond what the safety factor allows"}
