# The beam sits on a bracket, which bends the column about its strong axis.
id: mezzanine-column
kind: column
title: Mezzanine column C3
drawing: ST-211
tags: [mezzanine]
rules: en1993
material: S355
section: HEA 160
length: 3.6 m
ends: pinned-pinned
loads:
  - {compression: 260 kN, eccentricity: {strong: 90 mm}}
