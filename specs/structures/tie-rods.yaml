# A family: each row of the table is a component, and its columns set the parameters.
kind: bar
title: Tie rod
tags: [bracing]
table: {file: tie-rods.csv}
parameters: {grade: S355}     # for a row that leaves it empty
material: = grade
section: {shape: circle, diameter: = d}
length: = L
supports:
  - {at: 0 m, type: fixed}
loads:
  - {at: = L, fx: = F}
limits: {elongation: = L / 800}
