id: hot-spot
kind: stress_point
title: Stress from a finite-element model
material: 6082-T6
stress: {sx: 95 MPa, sy: -30 MPa, txy: 40 MPa}    # or a strain, or a rosette
criteria: {static: [von_mises, tresca]}
