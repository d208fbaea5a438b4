pack: asme-viii-1
version: "1"
title: ASME BPVC Section VIII, Division 1 (2023), internal pressure

let:
  S: {is: material.allowable_stress, note: maximum allowable stress at the design temperature}
  P: {is: pressure + static_head, note: design pressure with static head}
  t: {is: thickness - corrosion_allowance, note: corroded wall}
  D: {is: inner_diameter + 2 * corrosion_allowance, note: corroded inside diameter}
  R: D / 2
  is_round: shape == "sphere" or shape == "hemispherical_head"
  is_dished: shape == "ellipsoidal_head" or shape == "torispherical_head"
  has_pressure: pressure + static_head > 0
  t_req: {is: "if(is_round, t_sphere, is_dished, t_head, max(t_hoop, t_long))", note: thickness for pressure}
  P_max: {is: "if(is_round, P_sphere, is_dished, P_head, min(P_hoop, P_long))", note: pressure that the corroded part allows}

rules:
  - id: thickness
    title: Required thickness
    reference: ASME VIII-1 (2023), UG-16(b), UG-27, UG-32 and appendix 1-4
    covers: strength
    kinds: [pressure_vessel]
    for_each: parts
    when: has_pressure
    assumes: The thickness is the least after forming and mill tolerance, and allowable_stress holds at the design temperature.
    demand: max(t_req, 0.0625 in) + corrosion_allowance
    capacity: thickness

  - id: mawp
    title: Maximum allowable working pressure
    reference: ASME VIII-1 (2023), UG-98, with UG-27, UG-32 and appendix 1-4
    kinds: [pressure_vessel]
    for_each: parts
    when: has_pressure
    demand: pressure
    capacity: P_max - static_head

  - id: external_pressure
    title: External pressure
    reference: ASME VIII-1 (2023), UG-28 and UG-33
    covers: [strength, external_collapse]
    kinds: [pressure_vessel]
    for_each: parts
    when: external_pressure > 0
    demand: unverified("Design for external pressure needs the charts of Section II, and is not covered.")
    capacity: 1

  - id: other_loads
    title: Loads other than pressure
    reference: ASME VIII-1 (2023), UG-22 and UG-23
    covers: [strength, local_buckling, flexural_buckling]
    kinds: [pressure_vessel]
    for_each: parts
    when: axial_force != 0 or bending_moment != 0 or torque != 0
    demand: unverified("An axial force, a bending moment or torsion on the shell is not covered.")
    capacity: 1

results:
  - id: mawp
    title: MAWP of the vessel, corroded
    reference: UG-98
    kinds: [pressure_vessel]
    for_each: parts
    when: has_pressure
    least: P_max - static_head

  - id: hydrotest_pressure
    title: Hydrostatic test pressure
    reference: UG-99(b), with a stress ratio of 1; raise it by the ratio for a hot vessel
    kinds: [pressure_vessel]
    for_each: parts
    when: has_pressure
    least: 1.3 * (P_max - static_head)

not_checked:
  - {mode: "Minimum design metal temperature (UCS-66), and minimum thickness for air, steam and water service (UG-16(b)(4))"}
