pack: aisc360
part: Chapter D, tension

let:
  P_ty: {is: "available(F_y * section.area, 0.90, 1.67)", note: D2-1}
  F_u: {is: "if(given(material.ultimate_strength), material.ultimate_strength, F_y)", note: "tensile strength, or the least that it can be"}
  P_tu: {is: "available(F_u * section.area, 0.75, 2.00)", note: "D2-2, on the gross area"}
  P_t: if(given(material.ultimate_strength), min(P_ty, P_tu), P_ty)

rules:
  - id: tension
    title: Tensile yielding
    reference: AISC 360-22, D2(a)
    covers: [strength, temperature]
    for_each: members
    when: in_scope and tension > 0
    demand: tension
    capacity: P_ty
  - id: tension_rupture
    title: Tensile rupture
    reference: AISC 360-22, D2(b)
    covers: [strength, temperature]
    for_each: members
    when: in_scope and tension > 0
    requires:
      - that: given(material.ultimate_strength) or tension <= P_tu
        else: Rupture may govern; give the material's ultimate_strength.
    demand: tension
    capacity: P_tu
