id: cold-formed-called-hot
kind: column
rules: en1993
inputs: {forming: hot}
material: S355
section: SHS 100x5 CF
length: 3 m
ends: pinned-pinned
loads:
- {compression: 380 kN}
