# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Releases on skew and rolled members}
analysis: {shear_deformation: false}
materials:
  concrete: {type: elastic, E: 34000, nu: 0.2, unit_weight: 25, alpha: 1.0e-05}
  steel: {type: elastic, E: 210000, G: 81000, unit_weight: 78.5, alpha: 1.2e-05}
sections:
  beam: {shape: general, material: concrete, A: 0.72, Iy: 0.081, Iz: 0.027, J: 0.055, Ay: 0.58, Az: 0.41}
  pier: {shape: general, material: concrete, A: 1.1, Iy: 0.064, Iz: 0.16, J: 0.14, Ay: 0.93, Az: 0.72}
  tube: {shape: general, material: steel, A: 0.024, Iy: 0.0011, Iz: 0.00046, J: 0.00092, Ay: 0.007, Az: 0.013}
nodes:
  a: [0, 0, 0]
  b: [1, 0.5, 5]
  c: [8, 3, 6]
  d: [9, 4, 0]
  e: [4, -5, 3]
  f: [13, -1, 7]
members:
  left: {from: a, to: b, section: pier}
  right: {from: d, to: c, section: pier, roll: 30, releases: {start: [Mz]}}
  hinged: {from: b, to: c, section: beam, roll: 15, releases: {start: [My], end: [My, T]}}
  sliding: {from: e, to: b, section: beam, roll: -35, releases: {end: [Vz]}}
  sleeve: {from: c, to: f, section: tube, releases: {start: [N], end: [Vy]}}
  strut: {from: e, to: c, section: tube, releases: {start: [T, My, Mz], end: [My, Mz]}}
supports:
  a: {fix: [ux, uy, uz, rx, ry, rz]}
  d: {fix: [ux, uy, uz, rx, ry, rz]}
  e: {fix: [ux, uy, uz, rx, ry, rz]}
  f: {fix: [ux, uy, uz, rx, ry, rz]}
points:
  left_1: {member: left, at: 0}
  right_1: {member: right, at: 3}
  hinged_1: {member: hinged, at: 2}
  hinged_2: {member: hinged, at: 5}
  sliding_1: {member: sliding, at: 0}
  sliding_2: {member: sliding, at: 4}
  sleeve_1: {member: sleeve, at: 3}
  strut_1: {member: strut, at: 4.5}
load_cases:
  weight:
    loads:
      - {type: self_weight}
  points:
    loads:
      - {type: point, node: b, Fx: 90, Fy: 60, Mz: -40}
      - {type: point, member: hinged, at: 3, Fy: 30, Fz: -110, Mx: 25, My: 40}
      - {type: point, member: sliding, at: 5, Fx: 20, Fz: -60, Mz: 35}
      - {type: point, member: sleeve, at: 1.5, Fx: 45, Fy: -20, Fz: -25}
  lines:
    loads:
      - {type: line, member: hinged, from: 1, to: 6, qy: [2, 6], qz: [-20, -8]}
      - {type: line, member: sliding, qx: 4, qz: [-6, -15]}
      - {type: line, member: sleeve, from: 2, to: 5.5, qx: [5, 1], qy: -4}
      - {type: line, member: strut, qz: [0, -5]}
  settlement:
    loads:
      - {type: settlement, node: e, ux: 0.002, uz: -0.006, ry: 0.001 rad}
