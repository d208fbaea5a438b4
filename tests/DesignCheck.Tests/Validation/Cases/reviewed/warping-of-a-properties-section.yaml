id: warping-of-a-properties-section
kind: beam
material: S355
section: {shape: properties, area: 11250 mm^2, i_strong: 18260 cm^4, s_strong: 1260
    cm^3, i_weak: 6310 cm^4, s_weak: 420 cm^3, torsion_constant: 85 cm^4, torsion_modulus: 60
    cm^3, web_area: 2200 mm^2}
length: 2 m
supports:
- {at: 0 m, type: fixed}
loads:
- {at: 2 m, fy: -60 kN, mx: 6 kN*m}
