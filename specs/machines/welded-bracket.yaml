# One hour of strain at the weld toe, repeated over the design life. The record is synthetic: sine waves with seeded noise.
id: welded-bracket
kind: fatigue_member
title: Motor bracket on a vibrating screen
drawing: S-771
tags: [welds]
material: S355
history: {file: bracket-strain.csv, column: gauge}
repeats: 20000
loading: axial
fatigue:
  sn_curve: {detail_category: 71 MPa, gamma_mf: 1.15}
