pack: aisc360
part: Chapter E, compression

functions:
  # E7-2, E7-3 and E7-5: the share of an element's width that buckles locally and is lost.
  lost(lambda, lambda_r, c_1, c_2): >-
    if(lambda <= lambda_r * sqrt(F_y / F_n), 0,
       max(0, 1 - (1 - c_1 * c_2 * lambda_r / lambda * sqrt(F_y / F_n)) * c_2 * lambda_r / lambda * sqrt(F_y / F_n)))

let:
  lambda_c: {is: "max(effective_length_strong / r_x, effective_length_weak / r_y)", note: "E2: slenderness Lc/r"}
  F_e: {is: pi^2 * E / lambda_c^2, note: E3-4}
  F_n: {is: "if(F_y / F_e <= 2.25, 0.658^(F_y / F_e) * F_y, 0.877 * F_e)", note: E3-2 and E3-3}
  lambda_rc: {is: "if(is_box, 1.40 * k, section.rolled, 0.56 * k, 0.64 * sqrt(k_c) * k)", note: "table B4.1a: limit for the flange"}
  Delta_A_w:
    is: if(is_box, 2 * h * section.thickness * lost(lambda_w, 1.40 * k, 0.20, 1.38), h * section.web_thickness * lost(lambda_w, 1.49 * k, 0.18, 1.31))
    note: "E7.1: area lost from the web"
  Delta_A_f:
    is: if(is_box, 2 * b * section.thickness * lost(lambda_f, lambda_rc, 0.20, 1.38), 4 * b * section.flange_thickness * lost(lambda_f, lambda_rc, 0.22, 1.49))
    note: "E7.1: area lost from the flanges"
  A_e:
    is: >-
      if(is_tube, if(lambda_D <= 0.11 * k^2, section.area, min(1, 0.038 * k^2 / lambda_D + 2 / 3) * section.area),
         section.area - Delta_A_w - Delta_A_f)
    note: "E7: effective area"
  P_c:
    is: >-
      if(is_i or is_box or is_tube, available(F_n * A_e, 0.90, 1.67),
         unverified("Compression is covered for I shapes and for rectangular and round HSS; this shape is not."))
    note: E3-1 and E7-1

screens:
  - id: braced_in_twist
    title: Twist is held wherever the weak axis is; Lcz/Lcy
    reference: AISC 360-22, E4
    covers: torsional_buckling
    for_each: members
    when: given(torsional_load) and is_i
    value: effective_length_twist / effective_length_weak
    limit: 1.001
  - id: bends_first
    title: It buckles by bending first; Euler load over torsional load
    reference: AISC 360-22, E4
    covers: torsional_buckling
    for_each: members
    when: given(torsional_load)
    value: euler_load / torsional_load
    limit: 1
rules:
  - id: compression
    title: Flexural buckling
    reference: AISC 360-22, E3 and E7
    covers: [strength, temperature, flexural_buckling, local_buckling]
    for_each: members
    when: in_scope and compression > 0
    assumes: A box or a tube is an HSS, and its wall is the design thickness.
    demand: compression
    capacity: P_c
  # The effective area is that at the flexural buckling stress, which is the higher here, and so is on the safe side.
  - id: torsional_buckling
    title: Torsional buckling
    reference: AISC 360-22, E4
    covers: torsional_buckling
    for_each: members
    when: in_scope and given(torsional_load)
    requires:
      - {that: is_i, else: "Compression is covered for I shapes and for rectangular and round HSS; this shape is not."}
      - that: effective_length_weak > 0 or compression <= available(F_nz * A_e, 0.90, 1.67)
        else: With its weak axis held along one face, it may twist about that face. Give the distance between braces that hold its twist as its unbraced_length.
    let:
      F_ez: {is: torsional_load / section.area, note: E4-2}
      F_nz: {is: "if(F_y / F_ez <= 2.25, 0.658^(F_y / F_ez) * F_y, 0.877 * F_ez)", note: E3-2 and E3-3}
    demand: compression
    capacity: available(F_nz * A_e, 0.90, 1.67)
