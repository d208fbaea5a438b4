pack: general
part: Static strength

let:
  yields: given(plastic) and plastic
  judged_by_strength: (has_strength or not has_allowable) and not yields
  uneven: given(material.yield_strength) and material.compressive_yield_strength != material.yield_strength
  sigma_vM:
    is: sqrt(((principal_1 - principal_2)^2 + (principal_2 - principal_3)^2 + (principal_3 - principal_1)^2) / 2)
    note: von Mises stress
  sigma_A: {is: "max(principal_1, 0 MPa)", note: "largest tension, if any"}
  sigma_B: {is: "min(principal_3, 0 MPa)", note: "largest compression, if any"}

screens:
  - id: stiff_flanges
    title: The thin walls hardly curl; b²/(r t)
    reference: Bleich's factors
    covers: distortion
    kinds: [curved_beam]
    value: distortion
    limit: 0.05
  # Curling takes the flanges' tips out of use, and bends them across by up to √3 times the direct stress.
  - id: curling_affordable
    title: It is strong enough however its walls curl; the utilization at most
    reference: Bleich's and von Kármán's factors
    covers: distortion
    kinds: [curved_beam]
    value: safety_factors.static * max_von_mises * min(1 + 3 * distortion, 3) * max(1, distortion)^(2 / 3) / min(S_0f, S_1f)
    limit: 1
    else: Its thin flanges or walls curl under the load, which Winkler's theory leaves out. Thicken them, or use a solid section.
rules:
  - id: static.von_mises
    title: Distortion energy (von Mises)
    reference: Shigley's Mechanical Engineering Design, 11th edition, 5-5
    covers: [strength, torsion, stress_concentration]
    for_each: stress_points
    when: judged_by_strength
    default_when: not brittle and not uneven
    demand: sigma_vM
    capacity: min(S_t, S_c)
    safety_factor: static

  - id: static.tresca
    title: Maximum shear stress (Tresca)
    reference: Shigley's Mechanical Engineering Design, 11th edition, 5-4
    covers: [strength, torsion, stress_concentration]
    for_each: stress_points
    when: judged_by_strength
    demand: principal_1 - principal_3
    capacity: min(S_t, S_c)
    safety_factor: static

  - id: static.rankine
    title: Maximum normal stress (Rankine)
    reference: Shigley's Mechanical Engineering Design, 11th edition, 5-8
    covers: [strength, torsion, stress_concentration]
    for_each: stress_points
    when: judged_by_strength
    demand: max(sigma_A, -sigma_B * S_t / S_c)
    capacity: S_t
    safety_factor: static

  - id: static.coulomb_mohr
    title: Coulomb-Mohr
    reference: Shigley's Mechanical Engineering Design, 11th edition, 5-6 and 5-9
    covers: [strength, torsion, stress_concentration]
    for_each: stress_points
    when: judged_by_strength
    default_when: not brittle and uneven
    demand: sigma_A - sigma_B * S_t / S_c
    capacity: S_t
    safety_factor: static

  - id: static.modified_mohr
    title: Modified Mohr
    reference: Shigley's Mechanical Engineering Design, 11th edition, 5-9
    covers: [strength, torsion, stress_concentration]
    for_each: stress_points
    when: judged_by_strength
    default_when: brittle
    requires:
      - {that: S_c >= S_t, else: The modified Mohr criterion is for a material that is at least as strong in compression as in tension.}
    demand: if(-sigma_B <= sigma_A, sigma_A, ((S_c - S_t) * sigma_A - S_t * sigma_B) / S_c)
    capacity: S_t
    safety_factor: static

  - id: allowable_stress
    title: Allowable stress
    reference: The largest principal stress in magnitude, against the material's allowable_stress
    covers: [strength, torsion, stress_concentration]
    for_each: stress_points
    when: given(material.allowable_stress)
    demand: max(abs(principal_1), abs(principal_3))
    capacity: at_seam(material.allowable_stress)

  - id: allowable_shear
    title: Allowable shear
    reference: The absolute maximum shear stress, against the material's allowable_shear, or else its allowable_stress over √3
    covers: [strength, torsion, stress_concentration]
    for_each: stress_points
    when: has_allowable
    demand: (principal_1 - principal_3) / 2
    capacity: at_seam(if(given(material.allowable_shear), material.allowable_shear, material.allowable_stress / sqrt(3)))
  - id: hot_strength
    title: Strength at temperature
    reference: The von Mises stress, against the share of the yield strength that the material keeps
    covers: temperature
    for_each: stress_points
    when: given(strength_retention)
    assumes: A temperature_change starts from 20 °C.
    demand: sigma_vM
    capacity: strength_retention * min(S_t, S_c)
    safety_factor: static

  - id: creep
    title: Creep
    reference: The von Mises stress, against the material's creep_strength
    covers: creep
    for_each: stress_points
    when: given(material.creep_strength)
    demand: sigma_vM
    capacity: at_seam(material.creep_strength)

  - id: collapse
    title: Plastic collapse
    reference: Limit load of elastic-perfectly plastic members under proportional load
    covers: strength
    when: yields
    demand: 1
    capacity: collapse_factor
    safety_factor: static

  - id: collapse_by_buckling
    title: Collapse with struts at their buckling loads
    reference: Limit load with no member above its Euler load
    when: given(buckled_collapse_factor)
    demand: 1
    capacity: buckled_collapse_factor
    safety_factor: static

  - id: joint_shear
    title: Shear in a glued joint
    reference: Shear flow q = VQ/I, over the width of the joint
    covers: layer_joints
    for_each: joints
    when: given(joint_strength)
    demand: shear_stress
    capacity: joint_strength
    safety_factor: static

  - id: fasteners
    title: Shear in a row of fasteners
    reference: Shear flow q = VQ/I, times the spacing
    covers: layer_joints
    for_each: joints
    when: given(fastener_capacity)
    demand: shear_flow * fastener_spacing
    capacity: fastener_capacity
    safety_factor: static

  # A section known only by its properties has no outline to find its shear stress on. That is safe only while
  # the stress would be modest even in a web of a tenth of its area.
  - id: transverse_shear
    title: Transverse shear in a section with no outline
    reference: Shear force over the web's area
    for_each: members
    let:
      V: max(shear_strong, shear_weak)
      tau_modest: if(given(material.allowable_shear), material.allowable_shear, if(has_strength, S_0 / 3, material.allowable_stress / 2))
    when: section.shape == "properties" and not given(section.web_area) and V > 0 and 10 * V / section.area > tau_modest
    demand: unverified("The shear force is too large to neglect; give the section's web_area.")
    capacity: 1
