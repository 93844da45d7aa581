# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Skew grillage}
analysis: {shear_deformation: false}
materials:
  concrete: {type: elastic, E: 34000, nu: 0.2, unit_weight: 25, alpha: 1.0e-05}
sections:
  beam: {shape: general, material: concrete, A: 0.72, Iy: 0.081, Iz: 0.027, J: 0.055, Ay: 0.58, Az: 0.41}
  plate: {shape: general, material: concrete, A: 0.5, Iy: 0.0026, Iz: 0.14, J: 0.009, Ay: 0.42}
girders:
  south: {start: [0.0, 0, 0], spans: [5, 6, 5], section: beam}
  middle: {start: [1.5, 3, 0], spans: [5, 6, 5], section: beam}
  north: {start: [3.0, 6, 0], spans: [5, 6, 5], section: beam}
members:
  south0: {from: south.0, to: middle.0, section: plate}
  south1: {from: south.1, to: middle.1, section: plate}
  south2: {from: south.2, to: middle.2, section: plate}
  south3: {from: south.3, to: middle.3, section: plate}
  middle0: {from: middle.0, to: north.0, section: plate}
  middle1: {from: middle.1, to: north.1, section: plate}
  middle2: {from: middle.2, to: north.2, section: plate}
  middle3: {from: middle.3, to: north.3, section: plate}
supports:
  south.0: {fix: [ux, uy, uz]}
  middle.0: {fix: [uz]}
  north.0: {fix: [uz]}
  south.3: {fix: [uy, uz]}
  middle.3: {springs: {uz: 400000, ry: 60000}}
  north.3: {fix: [uz]}
points:
  south_1: {member: south, at: 0}
  south_2: {member: south, at: 8}
  middle_1: {member: middle, at: 5}
  middle_2: {member: middle, at: 8}
  north_1: {member: north, at: 8}
  north_2: {member: north, at: 16}
  south1_1: {member: south1, at: 1}
  middle2_1: {member: middle2, at: 2}
load_cases:
  weight:
    loads:
      - {type: self_weight}
  wheels:
    loads:
      - {type: point, member: south, at: 7, Fx: 40, Fz: -150}
      - {type: point, member: south1, at: 2, Fz: -100}
      - {type: line, member: north, from: 3, to: 13, qy: 2, qz: [-9, -18]}
  settlement:
    loads:
      - {type: settlement, node: north.0, uz: -0.008}
