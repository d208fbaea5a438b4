id: sound-warm-beam
kind: beam
rules: en1993
material: S355
section: HEB 200
length: 3 m
supports:
- {at: 0 m, type: pin}
- {at: 3 m, type: roller}
loads:
- {wy: -10 kN/m}
- {temperature_change: 50 K}
