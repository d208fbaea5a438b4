# These rules run for every component that gives limits, whatever its packs.
pack: general
part: Limits

rules:
  - id: deflection
    title: Deflection
    reference: The component's limits
    for_each: spans
    use: service
    when: given(limits.deflection)
    assumes: Deflections are first-order; compression would add to them.
    demand: max_deflection
    capacity: limits.deflection

  - id: slope
    title: Slope
    reference: The component's limits
    kinds: [beam, shaft, bar]
    use: service
    when: given(limits.slope)
    demand: max_slope
    capacity: limits.slope

  - id: support_slope
    title: Slope at a bearing
    reference: The support's slope_limit
    for_each: supports
    use: service
    when: given(limits.support_slope)
    demand: slope
    capacity: limits.support_slope

  - id: twist
    title: Twist, end to end
    reference: The component's limits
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
    title: Displacement of a node
    reference: The component's limits
    kinds: [truss, frame]
    use: service
    when: given(limits.displacement)
    assumes: The limit on displacement is held at the nodes alone. To hold a member's sag to it, put a node at its middle.
    demand: max_displacement
    capacity: limits.displacement
