# A thick wall. Tie rods carry the end load, so the barrel has open ends.
id: hydraulic-cylinder
kind: pressure_vessel
title: Barrel of a 350 bar cylinder
tags: [hydraulics]
material: S460
shape: cylinder
ends: open
inner_diameter: 100 mm
thickness: 15 mm
pressure: 350 bar
safety_factors: {static: 2.5}
