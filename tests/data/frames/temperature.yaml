# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Temperature in a skew frame}
analysis: {shear_deformation: true}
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
  uniform:
    loads:
      - {type: temperature, member: rafter, uniform: 25}
      - {type: temperature, member: brace, uniform: 40}
      - {type: temperature, member: falling, uniform: -12}
  gradient:
    loads:
      - {type: temperature, member: rafter, gradient_z: 14}
      - {type: temperature, member: leg, gradient_z: -9}
      - {type: temperature, member: rising, gradient_z: 11}
      - {type: temperature, member: falling, gradient_z: 6}
