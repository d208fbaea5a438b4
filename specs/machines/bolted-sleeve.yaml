# The aluminium expands more than the steel inside it, and so is squeezed.
id: bolted-sleeve
kind: compound_bar
title: Steel bolt through a heated aluminium sleeve
temperature_change: 80 K
parts:
  - {name: bolt, length: 120 mm, material: 42CrMo4, section: {shape: circle, diameter: 16 mm}}
  - {name: sleeve, length: 120 mm, material: 6082-T6, section: {shape: tube, outer_diameter: 32 mm, inner_diameter: 18 mm}}
