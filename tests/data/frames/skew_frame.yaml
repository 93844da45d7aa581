# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Skew frame without shear deformation}
analysis: {shear_deformation: false}
materials:
  concrete: {type: elastic, E: 34000, nu: 0.2, unit_weight: 25, alpha: 1.0e-05}
  steel: {type: elastic, E: 210000, G: 81000, unit_weight: 78.5, alpha: 1.2e-05}
sections:
  beam: {shape: general, material: concrete, A: 0.72, Iy: 0.081, Iz: 0.027, J: 0.055, Ay: 0.58, Az: 0.41}
  pier: {shape: general, material: concrete, A: 1.1, Iy: 0.064, Iz: 0.16, J: 0.14, Ay: 0.93, Az: 0.72}
  tube: {shape: general, material: steel, A: 0.024, Iy: 0.0011, Iz: 0.00046, J: 0.00092, Ay: 0.007, Az: 0.013}
  plate: {shape: general, material: concrete, A: 0.5, Iy: 0.0026, Iz: 0.14, J: 0.009, Ay: 0.42}
nodes:
  a: [0, 0, 0]
  b: [0, 0, 5]
  c: [7, 2, 6.5]
  d: [9, 5, 0]
  e: [3, -4, 4]
  f: [3, -4, -1]
members:
  rising: {from: a, to: b, section: pier, roll: 25}
  rafter: {from: b, to: c, section: beam}
  leg: {from: c, to: d, section: beam, roll: -40}
  brace: {from: c, to: e, section: tube, roll: 110}
  tie: {from: e, to: b, section: plate}
  falling: {from: e, to: f, section: pier}
supports:
  a: {fix: [ux, uy, uz, rx, ry, rz]}
  d: {fix: [ux, uy, uz]}
  f: {fix: [ux, uy, uz, rx, ry, rz]}
points:
  rising_1: {member: rising, at: 0}
  rising_2: {member: rising, at: 2}
  rafter_1: {member: rafter, at: 0}
  rafter_2: {member: rafter, at: 3}
  rafter_3: {member: rafter, at: 5.5}
  leg_1: {member: leg, at: 4}
  brace_1: {member: brace, at: 3.5}
  tie_1: {member: tie, at: 2}
  falling_1: {member: falling, at: 1.5}
  falling_2: {member: falling, at: 5}
load_cases:
  weight:
    loads:
      - {type: self_weight}
  nodal:
    loads:
      - {type: point, node: c, Fx: 120, Fy: -75, Fz: -210, Mx: 40, My: -65, Mz: 90}
      - {type: point, node: d, Fz: -30, My: 22}
  inside:
    loads:
      - {type: point, member: rafter, at: 3, Fx: 35, Fy: 60, Fz: -140, Mx: -20, My: 45, Mz: 30}
      - {type: point, member: leg, at: 2.5, Mx: 55, My: -35, Mz: 70}
      - {type: point, member: brace, at: 5, Fx: -18, Fy: 25, Fz: -40}
      - {type: point, member: falling, at: 3, Fx: 50, Fy: -45, Fz: -15, Mz: 28}
  lines:
    loads:
      - {type: line, member: rafter, from: 1, to: 6, qx: [4, 9], qy: [-6, 3], qz: [-12, -30]}
      - {type: line, member: leg, qx: [0, -14], qy: 8, qz: [-5, 0]}
      - {type: line, member: brace, from: 2, to: 4.5, qx: 3, qy: -5, qz: -7}
      - {type: line, member: rising, from: 0.5, to: 4, qx: [11, 2], qy: [3, 7]}
      - {type: line, member: tie, qz: [-3, -8]}
