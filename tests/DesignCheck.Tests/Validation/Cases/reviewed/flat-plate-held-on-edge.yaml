id: flat-plate-held-on-edge
kind: beam
material: S355
section: {shape: rectangle, width: 3 mm, height: 600 mm}
unbraced_length: 0 m
length: 3 m
supports:
- {at: 0 m, type: pin}
- {at: 3 m, type: roller}
loads:
- {wy: -35 kN/m}
