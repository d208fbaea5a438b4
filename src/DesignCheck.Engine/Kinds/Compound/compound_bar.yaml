id: conductor
kind: compound_bar
title: Aluminium strands round a steel core
force: 6 kN
temperature_change: -20 K     # cooling moves load to the aluminium
parts:                        # they share one elongation
  - {name: core, length: 10 m, material: AISI 1050 CD, section: {shape: circle, diameter: 4 mm}}
  - {name: strands, count: 6, length: 10 m, material: 6061-T6, section: {shape: circle, diameter: 4 mm}}
