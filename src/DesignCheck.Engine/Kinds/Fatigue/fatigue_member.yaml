id: link
kind: fatigue_member
title: Notched link under a pulsating pull
material: AISI 1045 CD
section: {shape: rectangle, width: 30 mm, height: 12 mm}
axial_force: {min: 2 kN, max: 22 kN}    # or a stress, a spectrum or a history
notch: {kt: 2.2, radius: 4 mm}
fatigue: {surface: machined, reliability: 0.99}    # with no cycles, the life is to be infinite
