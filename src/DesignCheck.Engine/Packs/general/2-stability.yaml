pack: general
part: Stability

let:
  sigma_P: {is: compression / section.area, note: axial stress}
  sigma_M: {is: bending_stress / (1 - compression / euler_load), note: amplified bending stress}
  S_1: {is: "strength(material.yield_strength, material.ultimate_strength)", note: strength in tension}
  # Below this, compression changes no other check by more than 1 %.
  is_strut: compression > 0 and compression > 0.01 * euler_load
  can_tip: span_moment > 0 and unbraced_length > 0 and not section.equal_axes
  P_z: {is: pi^2 * material.elastic_modulus * section.i_weak / unbraced_length^2, note: Euler load about the weak axis}
  r_t:
    is: sqrt(if(given(section.warping_constant), section.warping_constant, 0) / section.i_weak + material.shear_modulus * section.torsion_constant / P_z)
    note: lever arm that warping and twisting stiffness give
  M_cr:
    is: if(section.monosymmetry == 0, P_z * r_t, P_z * (sqrt(r_t^2 + section.monosymmetry^2 / 4) - section.monosymmetry / 2))
    note: elastic critical moment; an unsymmetric section is taken the weaker way up

rules:
  - id: buckling
    title: Flexural buckling (Euler and Johnson)
    reference: Shigley's Mechanical Engineering Design, 11th edition, 4-12 and 4-13
    for_each: members
    when: compression > 0
    let:
      P_y: {is: section.area * S_0, note: squash load}
      P_cr:
        is: if(euler_load <= P_y / 2, euler_load, P_y * (1 - P_y / (4 * euler_load)))
        note: Euler's load, or Johnson's below the transition slenderness
    demand: compression
    capacity: P_cr
    safety_factor: buckling

  - id: overall_buckling
    title: Buckling of the whole
    reference: The lowest eigenvalue of the structure, with its bars staying straight
    kinds: [truss, frame]
    when: has_pinned_struts and buckling_factor < 1e6
    demand: 1
    capacity: buckling_factor
    safety_factor: buckling

  # A shallow truss snaps through at as little as a fifth of its eigenvalue.
  - id: snap_through
    title: Snap-through
    reference: Limit load of a shallow two-bar truss
    kinds: [truss, frame]
    when: can_snap and buckling_factor < 15
    demand: unverified("The whole buckles at under 15 times these loads. A shallow truss snaps through far sooner, which needs a nonlinear analysis.")
    capacity: 1

  - id: beam_column
    title: Compression with amplified bending
    reference: Timoshenko and Gere, Theory of Elastic Stability, 2nd edition, 1.11
    kinds: [beam, shaft, bar, truss, frame]
    for_each: members
    when: compression > 0 and max_moment > 0
    requires:
      - {that: compression < euler_load, else: "The compression is at or past the buckling load, where amplification has no meaning."}
    assumes: Bending is amplified at the working load, so the factor is on stress; the margin on load is smaller.
    demand: if(S_1 >= S_0, sigma_P + sigma_M, max(sigma_P + sigma_M, (sigma_M - sigma_P) * S_0 / S_1))
    capacity: S_0
    safety_factor: static

  - id: beam_column_torsion
    title: Torsion with amplified bending
    reference: The von Mises stress of the amplified direct stress and the largest shear stress
    kinds: [beam, shaft, bar, truss, frame]
    for_each: members
    when: torque > 0 and max_moment > 0 and is_strut and compression < euler_load
    demand: sqrt((sigma_P + sigma_M)^2 + 3 * peak_shear_stress^2)
    capacity: min(S_1, S_0)
    safety_factor: static

  - id: eccentric
    title: Eccentric load (secant formula)
    reference: Shigley's Mechanical Engineering Design, 11th edition, 4-14
    kinds: [column]
    when: given(first_yield_load)
    demand: axial_force
    capacity: first_yield_load
    safety_factor: buckling

  - id: lateral_buckling
    title: Lateral-torsional buckling
    reference: Timoshenko and Gere, Theory of Elastic Stability, 2nd edition, 6.2
    for_each: members
    when: can_tip
    requires:
      - that: prismatic or span_moment <= M_cr / 3
        else: A stepped or tapered span is taken as its weakest section under its largest moment, and that bound is too low to pass it.
    assumes: Lateral buckling is worked out for a uniform moment, with the loads at the shear centre and with twist held at each brace.
    demand: span_moment
    capacity: M_cr
    safety_factor: buckling

  # The demand is 1/λ, where (λM/Mcr)² = (1 − λP/Pz)(1 − λP/Pt).
  - id: lateral_buckling_with_thrust
    title: Lateral-torsional buckling under compression
    reference: Timoshenko and Gere, Theory of Elastic Stability, 2nd edition, 5.5
    for_each: members
    when: can_tip and is_strut
    let:
      P_t: {is: P_z * r_t^2 * section.area / (section.i_strong + section.i_weak), note: torsional buckling load}
      u_z: compression / P_z
      u_t: compression / P_t
    demand: (u_z + u_t) / 2 + sqrt(((u_z - u_t) / 2)^2 + (span_moment / M_cr)^2)
    capacity: 1
    safety_factor: buckling

  - id: small_deflection
    title: Range of first-order theory
    reference: Small-deflection theory, to a slope of 0.1 rad
    kinds: [beam, shaft, bar, truss, frame]
    use: any
    when: max_slope > 0.1 rad
    requires:
      - {that: max_slope <= 0.1 rad, else: "A slope exceeds 0.1 rad, so small-deflection theory does not hold."}
    demand: max_slope
    capacity: 0.1 rad

  - id: external_pressure
    title: Elastic collapse under external pressure
    reference: Windenburg and Trilling (1934) for cylinders; 0.15 of the classical pressure for spheres and heads
    kinds: [pressure_vessel]
    for_each: parts
    when: external_pressure > 0
    let:
      t: {is: thickness - corrosion_allowance, note: corroded wall}
      D: {is: inner_diameter + 2 * corrosion_allowance + t, note: mean diameter}
      R:
        is: >-
          if(shape == "torispherical_head", crown_radius + corrosion_allowance + t / 2,
             shape == "ellipsoidal_head", axis_ratio * (D - t) / 2 + t / 2, D / 2)
        note: mean radius of the crown
      p_long: {is: 2 * material.elastic_modulus * (t / D)^3 / (1 - material.poisson_ratio^2), note: a long tube}
      p_short:
        is: >-
          if(length / D > 0.9 * sqrt(t / D),
             2.42 * material.elastic_modulus * (t / D)^2.5 / ((1 - material.poisson_ratio^2)^0.75 * (length / D - 0.45 * sqrt(t / D))),
             unverified("The cylinder is too short for Windenburg and Trilling's formula."))
        note: between stiff ends
      p_sphere: 0.15 * 2 * material.elastic_modulus * (t / R)^2 / sqrt(3 * (1 - material.poisson_ratio^2))
    demand: external_pressure
    capacity: >-
      if(shape == "cone", unverified("A cone under external pressure is not covered."),
         shape != "cylinder", p_sphere, given(length), max(p_long, p_short), p_long)
    safety_factor: buckling

  - id: wall_buckling
    title: Buckling of a wall in compression
    reference: Shell buckling along the axis
    kinds: [pressure_vessel]
    for_each: parts
    when: (axial_force != 0 or bending_moment != 0) and longitudinal_compression > 0
    demand: unverified("The axial force or the moment leaves the wall in compression, and its buckling is not covered.")
    capacity: 1

  # A long tube buckles in torsion at about 0.27 E (t/R)^1.5, and real ones well below. Far below that, it needs no check.
  - id: wall_torsion
    title: Buckling of a wall in torsion
    reference: Timoshenko and Gere, Theory of Elastic Stability, 2nd edition, 11.11
    kinds: [pressure_vessel]
    for_each: parts
    let:
      t: thickness - corrosion_allowance
      R: (inner_diameter + corrosion_allowance + thickness) / 2
    when: torque != 0 and if(given(material.elastic_modulus), abs(torque) / (2 * pi * R^2 * t) > 0.06 * material.elastic_modulus * (t / R)^1.5, R / t > 30)
    demand: unverified("The wall is thin enough to buckle in torsion, which is not covered.")
    capacity: 1
