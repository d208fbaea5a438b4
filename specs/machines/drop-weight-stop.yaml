# A weight slides down the rod and is caught by a collar at its end.
id: drop-weight-stop
kind: bar
title: Catch rod of a drop tester
tags: [test rigs]
material: 42CrMo4
segments:
  - {length: 200 mm, section: {shape: circle, diameter: 30 mm}}
  - {length: 1600 mm, section: {shape: circle, diameter: 22 mm}}
supports:
  - {at: 0 mm, type: fixed}
loads:
  - {impact: {at: 1800 mm, direction: x, mass: 25 kg, height: 400 mm}}
