# The section across the throat, where the load's lever arm is longest.
id: crane-hook
kind: curved_beam
title: 5 t crane hook
drawing: H-500
tags: [lifting]
parameters: {load: 49 kN, arm: 73.3 mm}    # from the line of the load to the centroid
material: 34CrNiMo6
inner_radius: 40 mm
section: {shape: trapezoid, bottom_width: 60 mm, top_width: 20 mm, height: 80 mm}
axial_force: = load
moment: = load * arm
safety_factors: {static: 4}
