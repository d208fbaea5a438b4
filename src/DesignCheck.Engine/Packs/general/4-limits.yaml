# These rules run for every component that gives limits, whatever its packs.
pack: general
part: Limits

functions:
  # What compression makes of a deflection or a slope. Under 1 % of the buckling load it is left out. The factor
  # 0.04 covers a uniform moment, which grows the most (Timoshenko and Gere, Theory of Elastic Stability, 1.11).
  grown(delta, share): >-
    if(share < 0.01, delta, share < 1, delta * (1 + 0.04 * share) / (1 - share),
       unverified("The service loads are at or past the buckling load, where a deflection has no meaning."))
rules:
  - id: deflection
    title: Deflection
    reference: The component's limits
    covers: deflection
    for_each: spans
    use: service
    when: given(limits.deflection)
    demand: grown(max_deflection, thrust_ratio)
    capacity: limits.deflection
  - id: shear_deflection
    title: Deflection with shear
    reference: The component's limits, where shear adds over 10 %
    for_each: spans
    use: service
    when: given(deflection_with_shear) and deflection_with_shear > 1.1 * max_deflection
    demand: grown(deflection_with_shear, thrust_ratio)
    capacity: limits.deflection

  - id: slope
    title: Slope
    reference: The component's limits
    covers: deflection
    kinds: [beam, shaft, bar]
    use: service
    when: given(limits.slope)
    demand: grown(max_slope, thrust_ratio)
    capacity: limits.slope

  - id: support_slope
    title: Slope at a bearing
    reference: The support's slope_limit
    covers: deflection
    for_each: supports
    use: service
    when: given(limits.support_slope)
    demand: grown(slope, thrust_ratio)
    capacity: limits.support_slope

  - id: twist
    title: Twist, end to end
    reference: The component's limits
    covers: deflection
    kinds: [beam, shaft, bar]
    use: service
    when: given(limits.twist)
    demand: abs(twist)
    capacity: limits.twist

  # Between two fixed ends the twist from end to end is nothing, however much the middle turns.
  - id: peak_twist
    title: Twist, between any two sections
    reference: The component's limits
    kinds: [beam, shaft, bar]
    use: service
    when: given(limits.twist) and peak_twist > 1.000001 * abs(twist)
    demand: peak_twist
    capacity: limits.twist

  - id: elongation
    title: Elongation, end to end
    reference: The component's limits
    covers: deflection
    kinds: [beam, shaft, bar]
    use: service
    when: given(limits.elongation)
    demand: abs(elongation)
    capacity: limits.elongation

  - id: peak_elongation
    title: Elongation, between any two sections
    reference: The component's limits
    kinds: [beam, shaft, bar]
    use: service
    when: given(limits.elongation) and peak_elongation > 1.000001 * abs(elongation)
    demand: peak_elongation
    capacity: limits.elongation

  - id: displacement
    title: Displacement
    reference: The component's limits
    covers: deflection
    kinds: [truss, frame]
    use: service
    when: given(limits.displacement)
    demand: grown(max_member_displacement, max(thrust_ratio, bow_ratio))
    capacity: limits.displacement
  - id: shear_displacement
    title: Displacement with shear
    reference: The component's limits, where shear adds over 10 %
    kinds: [truss, frame]
    use: service
    when: given(deflection_with_shear) and deflection_with_shear > 1.1 * max_member_displacement
    demand: grown(deflection_with_shear, max(thrust_ratio, bow_ratio))
    capacity: limits.displacement
