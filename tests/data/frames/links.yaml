# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Deck on pairs of linked bearings}
analysis: {shear_deformation: true}
materials:
  concrete: {type: elastic, E: 34000, nu: 0.2, unit_weight: 25, alpha: 1.0e-05}
sections:
  box: {shape: general, material: concrete, A: 4.2, Iy: 1.9, Iz: 11.5, J: 3.8, Ay: 2.6, Az: 1.1}
  pier: {shape: general, material: concrete, A: 1.1, Iy: 0.064, Iz: 0.16, J: 0.14, Ay: 0.93, Az: 0.72}
nodes:
  left0: [0, 2, -1.3]
  right0: [0, -2, -1.3]
  left2: [42.4, 2.5, -1.3]
  right2: [41.6, -1.5, -1.3]
  head: [24, 0.4, -1.5]
  foot: [24, 0.4, -9]
  edge: [24, -4, 0.6]
girders:
  deck: {spans: [24, 18], section: box}
members:
  column: {from: foot, to: head, section: pier}
links:
  to_left0: {from: deck.0, to: left0}
  to_right0: {from: deck.0, to: right0}
  to_head: {from: deck.1, to: head}
  to_edge: {from: deck.1, to: edge}
  to_left2: {from: deck.2, to: left2}
  to_right2: {from: deck.2, to: right2}
supports:
  left0: {fix: [ux, uy, uz]}
  right0: {fix: [uz]}
  foot: {fix: [ux, uy, uz, rx, ry, rz]}
  left2: {fix: [uy, uz]}
  right2: {springs: {ux: 20000, uz: 1500000}}
points:
  deck_1: {member: deck, at: 0}
  deck_2: {member: deck, at: 10}
  deck_3: {member: deck, at: 24}
  deck_4: {member: deck, at: 33}
  deck_5: {member: deck, at: 42}
  column_1: {member: column, at: 0}
  column_2: {member: column, at: 7.5}
load_cases:
  weight:
    loads:
      - {type: self_weight}
  mixed:
    loads:
      - {type: point, node: edge, Fx: 60, Fy: -45, Fz: -180, My: 30}
      - {type: point, node: right0, Fx: 35, Fz: -70}
      - {type: point, member: deck, at: 14, Fx: 250, Fz: -500, Mx: 600}
      - {type: line, member: deck, qy: 7}
  settlement:
    loads:
      - {type: settlement, node: right0, uz: -0.003}
      - {type: settlement, node: left2, uz: -0.005}
  temperature:
    loads:
      - {type: temperature, member: deck, uniform: 22, gradient_z: 6}
