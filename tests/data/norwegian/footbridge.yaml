# A footbridge of steel and timber under the Eurocodes, with derived actions. Every word of its own is Norwegian.
spenn: 1
project: {title: Gangbru, language: nb}
parameters:
  L: {value: 14.5 m, description: spennvidde}
  t_liv: {value: 50 years, description: levetid}
materials:
  stål: {type: steel, grade: S355}
  limtre: {type: timber, grade: GL30c}
sections:
  valset: {material: stål, shape: profile, name: HE 500 A}
  tre_bjelke: {material: limtre, shape: rectangle, b: 215 mm, h: 900 mm}
girders:
  hoved: {spans: [L, L], section: valset}
  rampe: {start: [0, 5, 0], spans: [8], section: tre_bjelke}
supports:
  hoved.0: {fix: [ux, uy, uz, rx]}
  hoved.1: {fix: [uy, uz, rx]}
  hoved.2: {fix: [uy, uz, rx]}
  rampe.0: {fix: [ux, uy, uz, rx]}
  rampe.1: {fix: [uy, uz, rx]}
load_cases:
  G: {loads: [{type: self_weight}, {type: line, member: [hoved, rampe], qz: -3.5}]}
  V: {action: wind, reversible: true, loads: [{type: line, member: hoved, qy: 0.4}]}
traffic:
  gående: {along: hoved, vehicle: crowd, carriageway: [-0.75, 0.75]}
  brøytebil: {along: hoved, vehicle: service_vehicle, share: 2 / 3, braking: {at: 1}}
points:
  felt_1: {member: hoved, at: 0.4 * L}
checks:
  hoved: {type: steel, member: hoved, restraint_top: continuous, restraint_bottom: L / 4}
  rampe: {type: timber, member: rampe}
  nedbøyning: {type: deflection, member: hoved, ratio: 350}
calculations:
  for_hånd:
    type: sheet
    values: {M: load_cases.G.points.felt_1.My, sigma: {value: M * 245 mm / sections.valset.Iy, unit: MPa}}
