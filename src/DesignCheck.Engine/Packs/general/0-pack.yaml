pack: general
version: "1"
title: Mechanics of materials, with safety factors

safety_factors: {static: 1.5, buckling: 3, fatigue: 1.5, damage: 2, critical_speed: 1.25}

functions:
  # A vessel part is as strong as its weaker seam.
  at_seam(S): if(given(efficiency), efficiency * S, S)
  # A ductile material is judged at yield, and a brittle one at fracture.
  strength(at_yield, at_fracture): if(brittle, at_fracture, at_yield)

  or_allowable(S): if(only_allowables, S_allowed, has_allowable, min(S, S_allowed), S)
let:
  brittle: material.behavior == "brittle"
  S_t: {is: "at_seam(strength(material.yield_strength, material.ultimate_strength))", note: strength in tension}
  S_c: {is: "at_seam(strength(material.compressive_yield_strength, material.compressive_strength))", note: strength in compression}
  S_0: {is: "strength(material.compressive_yield_strength, material.compressive_strength)", note: strength in compression}

  S_1: {is: "strength(material.yield_strength, material.ultimate_strength)", note: strength in tension}
  has_strength: given(material.yield_strength) or given(material.ultimate_strength)
  has_allowable: given(material.allowable_stress) or given(material.allowable_shear)
  only_allowables: has_allowable and not has_strength
  # Where a factor is put on the loads, an allowable stress stands for a strength of that factor times itself.
  S_allowed:
    is: safety_factors.static * if(given(material.allowable_stress), material.allowable_stress, 2 * material.allowable_shear)
    note: the strength that the allowable stress stands for
  S_0f: {is: "or_allowable(S_0)", note: strength in compression}
  S_1f: {is: "or_allowable(S_1)", note: strength in tension}
