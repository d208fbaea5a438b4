pack: asme-viii-1
part: UG-27 shells, with the cones and hemispheres of UG-32

functions:
  thin(holds, value): if(holds, value, unverified("The wall is too thick for the formulas of UG-27 and UG-32, and appendix 1-2 and 1-3 are not covered."))

let:
  R_n:
    is: >-
      if(shape == "cylinder", R, half_angle <= 30 deg, R / cos(half_angle),
         unverified("A cone of more than 30° half angle needs a knuckle or a special analysis, which is not covered."))
    note: inside radius, normal to the wall
  t_hoop: {is: "thin(P <= 0.385 * S * joint_efficiency, P * R_n / (S * joint_efficiency - 0.6 * P))", note: "UG-27(c)(1): the longitudinal seam"}
  t_long: {is: "thin(P <= 1.25 * S * girth_efficiency, P * R_n / (2 * S * girth_efficiency + 0.4 * P))", note: "UG-27(c)(2): the girth seam"}
  P_hoop: {is: "thin(t <= R_n / 2, S * joint_efficiency * t / (R_n + 0.6 * t))", note: UG-27(c)(1)}
  P_long: {is: 2 * S * girth_efficiency * t / (R_n - 0.4 * t), note: UG-27(c)(2)}

  E_s: {is: "min(joint_efficiency, girth_efficiency)", note: every seam of a sphere carries the same stress}
  t_sphere: {is: "thin(P <= 0.665 * S * E_s, P * R / (2 * S * E_s - 0.2 * P))", note: UG-27(d)}
  P_sphere: {is: "thin(t <= 0.356 * R, 2 * S * E_s * t / (R + 0.2 * t))", note: UG-27(d)}
