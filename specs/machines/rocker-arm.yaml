# Constant amplitude, judged by two mean-stress criteria.
id: rocker-arm
kind: fatigue_member
title: Pump rocker arm, at the pivot boss
tags: [pumps]
material: AISI 1050 CD
section: {shape: rectangle, width: 0.5 in, height: 1.25 in}
bending_moment: {min: 200 lbf*in, max: 2000 lbf*in}
notch: {kt: 1.7, radius: 0.125 in}
fatigue: {surface: machined, reliability: 0.999}
criteria: {fatigue: [goodman, gerber]}
