# To AISC 360 by allowable strength. The wall is the design thickness of an HSS6x6x1/4.
id: canopy-post
kind: column
title: Loading dock canopy post
tags: [canopy]
rules: aisc360
inputs: {method: asd}
material: A500-C
section: {shape: box, width: 6 in, height: 6 in, thickness: 0.233 in, corner_radius: 0.466 in}
length: 12 ft
ends: fixed-free
loads:
  - {compression: 12 kip}
  - {moment: {strong: 11 kip*ft}}
