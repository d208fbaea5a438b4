id: hanger-rod
kind: bar
title: Rod in tension
parameters: {d: 20 mm}        # try: designcheck size FILE --vary d --from "5 mm" --to "50 mm"
material: S275
section: {shape: circle, diameter: = d}
length: 2.5 m
supports:
  - {at: 0 m, type: fixed}
loads:
  - {at: 2.5 m, fx: 40 kN}    # x runs along the bar
limits: {elongation: 2 mm}
