id: uplift-with-gravity-in-service
kind: beam
rules: en1993
material: S355
section: IPE 300
unbraced_length: 0 m
length: 12 m
supports:
- {at: 0 m, type: pin}
- {at: 12 m, type: roller}
loads:
- {wy: -1 kN/m, case: d}
- {wy: 9 kN/m, case: w}
combinations:
- name: U
  use: strength
  factors: {d: 1, w: 1}
- name: S
  use: service
  factors: {d: 1}
