id: history-outside-library
kind: fatigue_member
material: {elastic_modulus: 207 GPa, poisson_ratio: 0.3, yield_strength: 355 MPa, ultimate_strength: 490 MPa}
history: {file: ../input/rods.csv, column: 1, unit: MPa}
fatigue: {sn_curve: {range: 100 MPa, cycles: 1e6, slope: 3}, mean_stress: none}
