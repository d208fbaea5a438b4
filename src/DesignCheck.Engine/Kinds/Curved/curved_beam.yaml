id: c-clamp
kind: curved_beam
title: Throat of a C-clamp
material: Ductile iron 65-45-12
inner_radius: 25 mm
section: {shape: rectangle, width: 14 mm, height: 32 mm}    # its bottom faces the centre of curvature
axial_force: 3 kN
moment: 210 N*m               # about the centroid; positive opens the curve
