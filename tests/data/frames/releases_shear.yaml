# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Releases with shear deformation}
analysis: {shear_deformation: true}
materials:
  concrete: {type: elastic, E: 34000, nu: 0.2, unit_weight: 25, alpha: 1.0e-05}
  steel: {type: elastic, E: 210000, G: 81000, unit_weight: 78.5, alpha: 1.2e-05}
sections:
  box: {shape: general, material: concrete, A: 4.2, Iy: 1.9, Iz: 11.5, J: 3.8, Ay: 2.6, Az: 1.1}
  beam: {shape: general, material: concrete, A: 0.72, Iy: 0.081, Iz: 0.027, J: 0.055, Ay: 0.58, Az: 0.41}
  pier: {shape: general, material: concrete, A: 1.1, Iy: 0.064, Iz: 0.16, J: 0.14, Ay: 0.93, Az: 0.72}
  tube: {shape: general, material: steel, A: 0.024, Iy: 0.0011, Iz: 0.00046, J: 0.00092, Ay: 0.007, Az: 0.013}
nodes:
  a: [0, 0, 0]
  b: [6, 0, 0]
  c: [13, 0, 0]
  d: [18, 0, 0]
  e: [6, 0, -4]
  f: [13, 0, -3]
  g: [13, 5, 0]
members:
  hinged: {from: a, to: b, section: box, releases: {end: [My]}}
  sliding: {from: b, to: c, section: box, releases: {start: [Vz], end: [Mz]}}
  sleeve: {from: c, to: d, section: beam, releases: {start: [N, T], end: [Vy]}}
  column: {from: e, to: b, section: pier, releases: {start: [My]}}
  turned: {from: f, to: c, section: pier, roll: 90, releases: {end: [Mz]}}
  cross: {from: c, to: g, section: tube, releases: {start: [My, Mz], end: [My]}}
supports:
  a: {fix: [ux, uy, uz, rx, ry, rz]}
  d: {fix: [ux, uy, uz, rx, ry, rz]}
  e: {fix: [ux, uy, uz, rx, ry, rz]}
  f: {fix: [ux, uy, uz, rx, ry, rz]}
  g: {fix: [ux, uy, uz, rx, ry, rz]}
points:
  hinged_1: {member: hinged, at: 0}
  hinged_2: {member: hinged, at: 4}
  sliding_1: {member: sliding, at: 2}
  sliding_2: {member: sliding, at: 5}
  sleeve_1: {member: sleeve, at: 2.5}
  column_1: {member: column, at: 2}
  column_2: {member: column, at: 4}
  turned_1: {member: turned, at: 1}
  cross_1: {member: cross, at: 3}
load_cases:
  weight:
    loads:
      - {type: self_weight}
  points:
    loads:
      - {type: point, member: hinged, at: 2.5, Fy: 80, Fz: -300, My: 120}
      - {type: point, member: sliding, at: 2, Fx: 150, Fy: -60, Fz: -220, Mx: 70, Mz: -90}
      - {type: point, member: sleeve, at: 1, Fx: -70, Fy: 40, Mx: 25}
      - {type: point, member: cross, at: 2, Fx: 30, Fz: -50, Mx: 15}
  lines:
    loads:
      - {type: line, member: hinged, from: 1, to: 5, qy: [5, 20], qz: [-60, -15]}
      - {type: line, member: sliding, qy: -12, qz: [-10, -45]}
      - {type: line, member: sleeve, from: 0.5, to: 4, qx: [8, 16], qy: [14, 3]}
      - {type: line, member: column, qx: [18, 6]}
  temperature:
    loads:
      - {type: temperature, member: hinged, uniform: 15, gradient_z: 8}
      - {type: temperature, member: sliding, gradient_z: -6}
      - {type: temperature, member: sleeve, uniform: 30, gradient_z: 12}
  settlement:
    loads:
      - {type: settlement, node: e, uz: -0.004}
      - {type: settlement, node: d, uy: 0.003, rz: 0.0005 rad}
