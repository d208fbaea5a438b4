pack: en1993
part: EN 1993-1-9, fatigue

rules:
  - id: damage
    title: Fatigue damage
    reference: EN 1993-1-9:2005, 7.1 and annex A
    covers: fatigue
    for_each: notches
    requires:
      - that: material.family == "steel" or material.family == "stainless steel" or (material.family == "unknown" and not given(material.elastic_modulus))
        else: The code covers steel, and this material is not that.
      - {that: has_detail_category, else: "This pack judges fatigue by a detail category; give fatigue.sn_curve.detail_category."}
      - that: not given(material.yield_strength) or max_range <= if(in_shear, 1.5 / sqrt(3), 1.5) * f_y
        else: A range above 1.5 fy is outside the code's method (8.1).
      - {that: least_life >= 1000, else: "The worst cycle alone would last under 1000 cycles, where the stress-life method gives no verdict."}
    assumes: The stress ranges include the partial factor γFf.
    demand: damage
    capacity: 1
  - id: static_peak
    title: Peak nominal stress
    reference: EN 1993-1-1:2005, 6.2.1(5)
    covers: [strength, temperature]
    kinds: [fatigue_member]
    for_each: notches
    when: given(material.yield_strength) or given(material.ultimate_strength)
    demand: nominal_peak
    capacity: if(in_shear, f_y / sqrt(3), f_y) / gamma_m0
