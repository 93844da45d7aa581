spenn: 1
project: {title: Bru over Måsøy}
parameters:
  L: 12.5 m
  høyde: {value: 4 m, description: søyle, assumed: ikke målt}
materials:
  stål: {type: steel, grade: S355}
  betong: {type: elastic, E: 30000 N/mm2, nu: 0.2, unit_weight: 25 kN/m3, alpha: 1.0e-5}
sections:
  bjelke: {material: stål, shape: profile, name: HE 500 A}
  søyle: {material: betong, shape: rectangle, b: 1.2 m, h: 0.4 m}
nodes:
  fot: [L, 0, -høyde]
girders:
  dekke: {spans: [L, 10.5 m], section: bjelke}
members:
  søyle: {from: fot, to: dekke.1, section: søyle, releases: {end: [My]}}
supports:
  fot: {fix: [ux, uy, uz, rx, ry, rz]}
  dekke.0: {fix: [ux, uy, uz, rx]}
  dekke.2: {fix: [uy, rx], springs: {uz: 30000 kN/m}}
damage:
  rust: {member: dekke, from: 1 m, to: 3 m, web: 10 %}
load_cases:
  G:
    loads:
      - {type: self_weight}
      - {type: line, member: dekke, qz: -2.5 kN/m2 * 1.5 m}
      - {type: point, member: dekke, at: 6.5 m, Fz: -20 kN}
  T: {action: temperature, loads: [{type: temperature, member: dekke, uniform: 20, gradient_z: 10}]}
  S: {action: settlement, loads: [{type: settlement, node: fot, uz: -10 mm}]}
traffic:
  bil: {along: dekke, vehicle: {axles: [80, 40], spacings: [3.0], udl: 6}}
points:
  felt: {member: dekke, at: 0.4 * L}
checks:
  bjelke: {type: steel, member: dekke, restraint_top: continuous, restraint_bottom: 3 m, at: [2 m, L]}
  nedbøyning: {type: deflection, member: dekke, ratio: 350, at: 5 m}
calculations:
  bolt: {type: sheet, values: {R: load_cases.G.reactions.fot.Fz, R_d: 4 * 100 kN}, criterion: R <= R_d}
report:
  text:
    basis: Spennet på {{ L }} går over **Måsøysundet**.
