pack: aisc360
part: Chapter D, tension

let:
  P_t: {is: "available(F_y * section.area, 0.90, 1.67)", note: D2-1}

rules:
  - id: tension
    title: Tensile yielding
    reference: AISC 360-22, D2(a)
    for_each: members
    when: in_scope and tension > 0
    demand: tension
    capacity: P_t
