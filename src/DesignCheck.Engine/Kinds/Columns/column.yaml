id: post
kind: column
title: Eccentrically loaded post
material: S355
section: SHS 120x6.3
length: 3.2 m
ends: pinned-pinned           # or fixed-free, fixed-pinned, fixed-fixed; or give k
loads:
  - {compression: 150 kN, eccentricity: {strong: 20 mm}}
