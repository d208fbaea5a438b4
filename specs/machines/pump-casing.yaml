# Read in a pressure test. Grey iron is brittle, so the modified Mohr criterion applies.
id: pump-casing
kind: stress_point
title: Rosette on a pump volute
tags: [pumps]
material: Grey iron class 30
rosette:
  - {angle: 0 deg, strain: 410 microstrain}
  - {angle: 45 deg, strain: 260 microstrain}
  - {angle: 90 deg, strain: -330 microstrain}
safety_factors: {static: 4}
