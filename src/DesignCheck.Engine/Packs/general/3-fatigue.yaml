pack: general
part: Fatigue and speed

functions:
  # A compressive mean earns no credit.
  mean_over(S): if(mean_stress > 0, mean_stress / S, 0)

let:
  S_u: {is: "if(in_shear, 0.67 * material.ultimate_strength, material.ultimate_strength)", note: ultimate strength}
  S_e0: {is: "strength(min(material.yield_strength, material.compressive_yield_strength), material.ultimate_strength)", note: elastic limit}
  S_el: {is: "if(in_shear, 0.577 * S_e0, S_e0)", note: elastic limit for this stress}
  u_a:
    is: >-
      if(stress_amplitude == 0, 0,
         given(design_life) and design_life < 1000, unverified("Below 1000 cycles the stress-life method gives no verdict."),
         stress_amplitude / fatigue_strength)
    note: share of the fatigue strength

rules:
  - id: fatigue.goodman
    title: Fatigue, Goodman line
    reference: Shigley's Mechanical Engineering Design, 11th edition, 6-13
    covers: fatigue
    for_each: notches
    when: not by_damage
    default_when: "true"
    demand: u_a + mean_over(S_u)
    capacity: 1
    safety_factor: fatigue

  # The root of n·σa/Sf + (n·σm/Su)² = 1, written for 1/n so that it holds at zero mean too.
  - id: fatigue.gerber
    title: Fatigue, Gerber parabola
    reference: Shigley's Mechanical Engineering Design, 11th edition, 6-13
    covers: fatigue
    for_each: notches
    when: not by_damage
    demand: (u_a + sqrt(u_a^2 + 4 * mean_over(S_u)^2)) / 2
    capacity: 1
    safety_factor: fatigue

  - id: fatigue.soderberg
    title: Fatigue, Soderberg line
    reference: Shigley's Mechanical Engineering Design, 11th edition, 6-13
    covers: fatigue
    for_each: notches
    when: not by_damage
    demand: u_a + mean_over(S_el)
    capacity: 1
    safety_factor: fatigue

  - id: fatigue.asme_elliptic
    title: Fatigue, ASME ellipse
    reference: Shigley's Mechanical Engineering Design, 11th edition, 6-13
    covers: fatigue
    for_each: notches
    when: not by_damage
    demand: sqrt(u_a^2 + mean_over(S_el)^2)
    capacity: 1
    safety_factor: fatigue

  - id: first_cycle_yield
    title: Yield on the first cycle
    reference: Langer's line; Shigley's Mechanical Engineering Design, 11th edition, 6-12
    for_each: notches
    demand: if(given(peak_stress), peak_stress, stress_amplitude + abs(mean_stress))
    capacity: S_el

  - id: damage
    title: Cumulative damage (Miner)
    reference: Shigley's Mechanical Engineering Design, 11th edition, 6-17
    covers: fatigue
    for_each: notches
    when: by_damage
    requires:
      - {that: least_life >= 1000, else: "The worst cycle alone would last under 1000 cycles, where the stress-life method gives no verdict."}
    demand: damage
    capacity: 1
    safety_factor: damage
  # A factor on life leaves no margin on stress for cycles just below an endurance limit. A detail category has its
  # own partial factor, so there this runs only if the component asks for it.
  - id: damage_margin
    title: Margin on stress against damage
    reference: The factor on every stress at which Miner's sum reaches 1
    for_each: notches
    when: by_damage and (not has_detail_category or given(safety_factors.fatigue)) and max_range > 0
    demand: 1
    capacity: stress_margin
    safety_factor: fatigue
  - id: static_peak
    title: Peak nominal stress
    reference: The largest nominal stress of the loading, against the static strength
    covers: [strength, temperature]
    kinds: [fatigue_member]
    for_each: notches
    when: has_strength
    demand: nominal_peak
    capacity: if(given(strength_retention), strength_retention * S_el, S_el)
    safety_factor: static

  - id: critical_speed
    title: First critical speed
    reference: Shigley's Mechanical Engineering Design, 11th edition, 7-6
    covers: whirl
    kinds: [shaft]
    use: any
    when: given(critical_speed)
    demand: speed
    capacity: critical_speed
    safety_factor: critical_speed

  # The square of the frequency falls no faster than in line with the compression.
  - id: critical_speed_with_thrust
    title: First critical speed under compression
    reference: The critical speed without thrust, times √(1 − P/Pe)
    kinds: [shaft]
    for_each: members
    use: any
    when: given(critical_speed) and is_strut
    demand: speed
    capacity: critical_speed * sqrt(max(0, 1 - compression / euler_load))
    safety_factor: critical_speed
