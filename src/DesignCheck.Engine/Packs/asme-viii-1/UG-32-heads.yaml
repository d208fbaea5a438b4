pack: asme-viii-1
part: UG-32 and appendix 1-4, dished heads

let:
  is_ellipsoidal: shape == "ellipsoidal_head"
  L: {is: "if(is_ellipsoidal, 0.45 * axis_ratio * D, crown_radius + corrosion_allowance)", note: corroded inside crown radius}
  r: {is: knuckle_radius + corrosion_allowance, note: corroded inside knuckle radius}
  K:
    is: if(axis_ratio <= 3, (2 + axis_ratio^2) / 6, unverified("An ellipsoidal head flatter than 3:1 is not covered."))
    note: appendix 1-4(c)
  M:
    is: >-
      if(crown_radius / knuckle_radius > 16.67, unverified("A torispherical head with L/r above 16.67 is not covered."),
         given(material.ultimate_strength) and material.ultimate_strength > 485 MPa and S > 138 MPa,
         unverified("In steel stronger than 70 ksi, a torispherical head is designed with S of at most 20 ksi; lower its allowable_stress."),
         (3 + sqrt(L / r)) / 4)
    note: appendix 1-4(d)
  D_h:
    is: >-
      if(t / L < 0.002, unverified("A head with t/L below 0.002 needs appendix 1-4(f), which is not covered."),
         is_ellipsoidal, K * D, M * L)
    note: K·D or M·L
  t_head: thin(P <= 0.665 * S * joint_efficiency, P * D_h / (2 * S * joint_efficiency - 0.2 * P))
  P_head: thin(t <= 0.356 * R, 2 * S * joint_efficiency * t / (D_h + 0.2 * t))
