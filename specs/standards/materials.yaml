# The library's own materials, beside the built-in ones.
materials:
  A516-70 to 500 F:
    base: A516-70
    allowable_stress: 20 ksi
    source: illustrative allowable stress; take yours from ASME Section II, Part D
  Glulam:
    elastic_modulus: 11.5 GPa
    shear_modulus: 650 MPa
    density: 420 kg/m^3
    family: timber
    allowable_stress: 11 MPa
    source: illustrative permissible values
