# Common grades. Structural steels carry their specified minimum strengths; the others carry the minimum or typical values
# that their source names. A design should rest on the certificate of the material that is really used.
#
# A strength holds only at the size and the temperature of its source. The rows beyond them are lower bounds, from memory:
# - by_temperature, for steels: the least of the proof strengths of the like grades in EN 10028-2, -3 and -7.
#   Grey iron keeps its strength to 230 °C (ASTM A278). Aluminium and titanium: the least of their grades in ASME II-D.
# - cold-drawn bar to 3 in: SAE J414's estimates. Larger bar: the like grade of EN ISO 683-1, normalized.
# - grey iron: the strengths that EN 1561 expects in castings of EN-GJL-200 and EN-GJL-250.
materials:
  S235: &structural
    source: EN 10025-2 minimum values, hot-rolled; elastic constants from EN 1993-1-1
    family: steel
    elastic_modulus: 210 GPa
    poisson_ratio: 0.3
    density: 7850 kg/m^3
    thermal_expansion: 12e-6 /K
    by_temperature: &carbon [[65 degC, 1], [100 degC, 0.85], [200 degC, 0.69], [300 degC, 0.58]]
    by_thickness:
      [[16 mm, 235 MPa, 360 MPa], [40 mm, 225 MPa, 360 MPa], [100 mm, 215 MPa, 360 MPa], [150 mm, 195 MPa, 350 MPa],
       [200 mm, 185 MPa, 340 MPa], [250 mm, 175 MPa, 340 MPa]]
  S275:
    <<: *structural
    by_thickness:
      [[16 mm, 275 MPa, 410 MPa], [40 mm, 265 MPa, 410 MPa], [63 mm, 255 MPa, 410 MPa], [80 mm, 245 MPa, 410 MPa],
       [100 mm, 235 MPa, 410 MPa], [150 mm, 225 MPa, 400 MPa], [200 mm, 215 MPa, 380 MPa], [250 mm, 205 MPa, 380 MPa]]
  S355:
    <<: *structural
    by_thickness:
      [[16 mm, 355 MPa, 470 MPa], [40 mm, 345 MPa, 470 MPa], [63 mm, 335 MPa, 470 MPa], [80 mm, 325 MPa, 470 MPa],
       [100 mm, 315 MPa, 470 MPa], [150 mm, 295 MPa, 450 MPa], [200 mm, 285 MPa, 450 MPa], [250 mm, 275 MPa, 450 MPa]]
  S420:
    <<: *structural
    source: EN 10025-3 minimum values, normalized; elastic constants from EN 1993-1-1
    by_thickness:
      [[16 mm, 420 MPa, 520 MPa], [40 mm, 400 MPa, 520 MPa], [63 mm, 390 MPa, 520 MPa], [80 mm, 370 MPa, 520 MPa],
       [100 mm, 360 MPa, 520 MPa], [150 mm, 340 MPa, 500 MPa], [200 mm, 330 MPa, 500 MPa], [250 mm, 320 MPa, 500 MPa]]
  S460:
    <<: *structural
    by_thickness:
      [[16 mm, 460 MPa, 550 MPa], [40 mm, 440 MPa, 550 MPa], [63 mm, 420 MPa, 550 MPa], [80 mm, 400 MPa, 550 MPa],
       [100 mm, 390 MPa, 550 MPa], [150 mm, 390 MPa, 530 MPa]]

  A992: &astm
    source: ASTM A992 minimum values, rolled shapes
    family: steel
    elastic_modulus: 29000 ksi
    shear_modulus: 11200 ksi
    density: 7850 kg/m^3
    thermal_expansion: 11.7e-6 /K
    by_temperature: *carbon
    yield_strength: 50 ksi
    ultimate_strength: 65 ksi
  A36:
    <<: *astm
    source: ASTM A36 minimum values, hot-rolled
    yield_strength: 36 ksi
    ultimate_strength: 58 ksi
    by_thickness: [[8 in, 36 ksi, 58 ksi], [24 in, 32 ksi, 58 ksi]]
  A572-50: {<<: *astm, by_thickness: [[4 in, 50 ksi, 65 ksi]], source: ASTM A572 grade 50 minimum values}
  A500: &hollow
    <<: *astm
    source: ASTM A500 grade B, cold-formed; the lower minimum values, those of round tube
    cold_formed: true
    yield_strength: 42 ksi
    ultimate_strength: 58 ksi
  A500-B: {<<: *hollow, yield_strength: 46 ksi, source: "ASTM A500-21 grade B minimum values, cold-formed"}
  A500-C: {<<: *hollow, yield_strength: 50 ksi, ultimate_strength: 62 ksi, source: "ASTM A500-21 grade C minimum values, cold-formed"}
  A53-B: {<<: *astm, yield_strength: 35 ksi, ultimate_strength: 60 ksi, source: "ASTM A53 grade B minimum values, pipe"}
  A516-70:
    <<: *astm
    source: ASTM A516 grade 70 minimum values, plate
    yield_strength: 38 ksi
    ultimate_strength: 70 ksi
    by_thickness: [[205 mm, 38 ksi, 70 ksi]]

  AISI 1018 CD: &machine
    source: SAE estimated minimum values, cold-drawn bar of 19 to 32 mm, and lower bounds above that
    family: steel
    elastic_modulus: 207 GPa
    poisson_ratio: 0.29
    density: 7850 kg/m^3
    thermal_expansion: 11.7e-6 /K
    by_temperature: *carbon
    by_thickness: [[32 mm, 370 MPa, 440 MPa], [2 in, 345 MPa, 415 MPa], [3 in, 310 MPa, 380 MPa], [100 mm, 210 MPa, 380 MPa]]
  AISI 1020 HR:
    <<: *machine
    source: &hot SAE estimated minimum values, hot-rolled bar of 19 to 32 mm, and lower bounds above that
    by_thickness: [[100 mm, 210 MPa, 380 MPa]]
  AISI 1020 CD:
    <<: *machine
    by_thickness: [[32 mm, 390 MPa, 470 MPa], [2 in, 310 MPa, 380 MPa], [3 in, 275 MPa, 345 MPa], [100 mm, 210 MPa, 345 MPa]]
  AISI 1045 HR:
    <<: *machine
    source: *hot
    by_thickness: [[32 mm, 310 MPa, 570 MPa], [100 mm, 305 MPa, 570 MPa], [250 mm, 275 MPa, 560 MPa]]
  AISI 1045 CD:
    <<: *machine
    by_thickness:
      [[32 mm, 530 MPa, 630 MPa], [2 in, 515 MPa, 585 MPa], [3 in, 485 MPa, 550 MPa], [100 mm, 305 MPa, 550 MPa], [250 mm, 275 MPa, 550 MPa]]
  AISI 1050 CD:
    <<: *machine
    by_thickness:
      [[32 mm, 580 MPa, 690 MPa], [2 in, 550 MPa, 620 MPa], [3 in, 515 MPa, 585 MPa], [100 mm, 320 MPa, 585 MPa], [250 mm, 290 MPa, 585 MPa]]
  C45: &treated
    source: EN ISO 683-1 minimum values, normalized
    family: steel
    elastic_modulus: 210 GPa
    poisson_ratio: 0.3
    density: 7850 kg/m^3
    thermal_expansion: 11.5e-6 /K
    by_temperature: *carbon
    by_thickness: [[16 mm, 340 MPa, 620 MPa], [100 mm, 305 MPa, 580 MPa], [250 mm, 275 MPa, 560 MPa]]
  42CrMo4:
    <<: *treated
    source: &tempered EN ISO 683-2 minimum values, quenched and tempered
    by_thickness:
      [[16 mm, 900 MPa, 1100 MPa], [40 mm, 750 MPa, 1000 MPa], [100 mm, 650 MPa, 900 MPa], [160 mm, 550 MPa, 800 MPa], [250 mm, 500 MPa, 750 MPa]]
  34CrNiMo6:
    <<: *treated
    source: *tempered
    by_thickness:
      [[16 mm, 1000 MPa, 1200 MPa], [40 mm, 900 MPa, 1100 MPa], [100 mm, 800 MPa, 1000 MPa], [160 mm, 700 MPa, 900 MPa], [250 mm, 600 MPa, 800 MPa]]

  AISI 304: &stainless
    source: ASTM A240 minimum values, annealed
    family: stainless steel
    elastic_modulus: 193 GPa
    poisson_ratio: 0.29
    density: 8000 kg/m^3
    thermal_expansion: 17.3e-6 /K
    by_temperature: [[65 degC, 1], [100 degC, 0.75], [200 degC, 0.6], [300 degC, 0.53]]
    yield_strength: 205 MPa
    ultimate_strength: 515 MPa
  AISI 316: {<<: *stainless, thermal_expansion: 16e-6 /K}
  AISI 316L: {<<: *stainless, thermal_expansion: 16e-6 /K, yield_strength: 170 MPa, ultimate_strength: 485 MPa}
  AISI 304L: {<<: *stainless, yield_strength: 170 MPa, ultimate_strength: 485 MPa}
  "1.4301": &austenitic
    <<: *stainless
    source: EN 10088 minimum values, solution-annealed; the least of plate and bar
    elastic_modulus: 200 GPa
    density: 7900 kg/m^3
    thermal_expansion: 16e-6 /K
    yield_strength: 190 MPa
    ultimate_strength: 500 MPa
  "1.4307": {<<: *austenitic, yield_strength: 175 MPa, ultimate_strength: 450 MPa}
  "1.4401": {<<: *austenitic, density: 8000 kg/m^3, yield_strength: 200 MPa}
  "1.4404": {<<: *austenitic, density: 8000 kg/m^3, yield_strength: 200 MPa}
  "1.4571": {<<: *austenitic, density: 8000 kg/m^3, yield_strength: 200 MPa}
  Duplex 2205:
    {<<: *stainless, elastic_modulus: 200 GPa, density: 7800 kg/m^3, thermal_expansion: 13e-6 /K, yield_strength: 450 MPa, ultimate_strength: 620 MPa}

  6061-T6: &aluminium
    source: ASTM B221 minimum values, extruded, not welded
    family: aluminium
    elastic_modulus: 68.9 GPa
    poisson_ratio: 0.33
    density: 2700 kg/m^3
    thermal_expansion: 23.6e-6 /K
    by_temperature: [[65 degC, 1], [100 degC, 0.85]]
    yield_strength: 240 MPa
    ultimate_strength: 260 MPa
  6063-T5:
    <<: *aluminium
    source: ASTM B221 minimum values, extruded, not welded
    yield_strength: 105 MPa
    ultimate_strength: 145 MPa
    by_thickness: [[1 in, 105 MPa, 145 MPa]]
  6082-T6:
    <<: *aluminium
    source: EN 755-2 minimum values, extruded, not welded
    yield_strength: 250 MPa
    ultimate_strength: 290 MPa
    by_thickness: [[150 mm, 250 MPa, 290 MPa], [200 mm, 240 MPa, 280 MPa], [250 mm, 200 MPa, 270 MPa]]
  7075-T6:
    <<: *aluminium
    source: ASTM B211 minimum values, bar
    elastic_modulus: 71.7 GPa
    density: 2810 kg/m^3
    yield_strength: 455 MPa
    ultimate_strength: 530 MPa
    by_thickness: [[4 in, 455 MPa, 530 MPa]]

  Grey iron class 30: &grey
    source: ASTM A48 class 30, typical test-bar values, as cast
    family: cast iron
    behavior: brittle
    elastic_modulus: 90 GPa
    poisson_ratio: 0.21
    density: 7200 kg/m^3
    thermal_expansion: 10.5e-6 /K
    by_temperature: [[230 degC, 1]]
    ultimate_strength: 30 ksi
    compressive_strength: 109 ksi
    by_thickness: [[31 mm, 30 ksi, 30 ksi], [40 mm, 155 MPa, 155 MPa], [80 mm, 130 MPa, 130 MPa], [150 mm, 115 MPa, 115 MPa]]
  Grey iron class 40:
    <<: *grey
    source: ASTM A48 class 40, typical test-bar values, as cast
    elastic_modulus: 110 GPa
    ultimate_strength: 40 ksi
    compressive_strength: 140 ksi
    by_thickness: [[31 mm, 40 ksi, 40 ksi], [40 mm, 195 MPa, 195 MPa], [80 mm, 170 MPa, 170 MPa], [150 mm, 155 MPa, 155 MPa]]
  Ductile iron 65-45-12:
    source: ASTM A536 minimum values, as cast
    family: cast iron
    elastic_modulus: 168 GPa
    poisson_ratio: 0.29
    density: 7100 kg/m^3
    thermal_expansion: 11.5e-6 /K
    by_temperature: *carbon
    yield_strength: 45 ksi
    ultimate_strength: 65 ksi

  Ti-6Al-4V: &titanium
    source: ASTM B348 grade 5 minimum values, annealed bar
    family: titanium
    elastic_modulus: 114 GPa
    poisson_ratio: 0.34
    density: 4430 kg/m^3
    thermal_expansion: 8.6e-6 /K
    by_temperature: [[65 degC, 1], [100 degC, 0.75], [200 degC, 0.5], [300 degC, 0.35]]
    yield_strength: 828 MPa
    ultimate_strength: 895 MPa
  Titanium grade 2:
    {<<: *titanium, elastic_modulus: 103 GPa, density: 4510 kg/m^3, yield_strength: 275 MPa, ultimate_strength: 345 MPa,
     source: "ASTM B348 grade 2 minimum values, annealed bar"}
