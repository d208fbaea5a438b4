id: taper-as-steep-as-a-step
kind: shaft
speed: 100 rpm
material: AISI 1045 CD
segments:
- length: 100 mm
  section: {shape: circle, diameter: 60 mm}
- length: 0.5 mm
  section: {shape: circle, diameter: 60 mm}
  end_section: {shape: circle, diameter: 30 mm}
- length: 100 mm
  section: {shape: circle, diameter: 30 mm}
supports:
- {at: 0 m, type: fixed}
loads:
- {at: 200.5 mm, fy: 3 kN}
