# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Eccentric members}
analysis: {shear_deformation: true}
materials:
  concrete: {type: elastic, E: 34000, nu: 0.2, unit_weight: 25, alpha: 1.0e-05}
sections:
  beam: {shape: general, material: concrete, A: 0.72, Iy: 0.081, Iz: 0.027, J: 0.055, Ay: 0.58, Az: 0.41}
  pier: {shape: general, material: concrete, A: 1.1, Iy: 0.064, Iz: 0.16, J: 0.14, Ay: 0.93, Az: 0.72}
  plate: {shape: general, material: concrete, A: 0.5, Iy: 0.0026, Iz: 0.14, J: 0.009, Ay: 0.42}
nodes:
  a: [0, 0, 0]
  b: [0, 0, 6]
  c: [10, 0, 6]
  d: [11, 3, 0]
members:
  column: {from: a, to: b, section: pier, offsets: {start: [0.3, -0.2, 0.5], end: [0.3, -0.2, -0.5]}}
  slab: {from: b, to: c, section: plate}
  rib: {from: b, to: c, section: beam, offsets: {start: [0.5, 0.25, -0.75], end: [-0.5, 0.25, -0.75]}, releases: {end: [My]}}
  leg: {from: c, to: d, section: beam, roll: 20, offsets: {start: [0.4, 0.6, -0.3], end: [0, 0, 0]}}
supports:
  a: {fix: [ux, uy, uz, rx, ry, rz]}
  d: {fix: [ux, uy, uz, rz]}
points:
  column_1: {member: column, at: 0}
  column_2: {member: column, at: 5}
  slab_1: {member: slab, at: 5}
  rib_1: {member: rib, at: 0}
  rib_2: {member: rib, at: 4}
  rib_3: {member: rib, at: 7.5}
  leg_1: {member: leg, at: 0}
  leg_2: {member: leg, at: 3}
load_cases:
  weight:
    loads:
      - {type: self_weight}
  mixed:
    loads:
      - {type: point, node: c, Fx: 70, Fy: 40, Mx: -25}
      - {type: point, member: rib, at: 3, Fx: 30, Fy: -20, Fz: -160, My: 35}
      - {type: line, member: rib, from: 2, to: 8, qz: [-10, -24]}
      - {type: line, member: leg, qx: [6, 1], qy: -5}
  temperature:
    loads:
      - {type: temperature, member: slab, uniform: 18}
      - {type: temperature, member: rib, uniform: 5, gradient_z: 10}
  settlement:
    loads:
      - {type: settlement, node: a, uz: -0.005, rx: 0.001 rad}
