# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Girder on springs and settling supports}
analysis: {shear_deformation: true}
materials:
  concrete: {type: elastic, E: 34000, nu: 0.2, unit_weight: 25, alpha: 1.0e-05}
sections:
  box: {shape: general, material: concrete, A: 4.2, Iy: 1.9, Iz: 11.5, J: 3.8, Ay: 2.6, Az: 1.1}
girders:
  deck: {spans: [18, 26, 14], section: box}
supports:
  deck.0: {fix: [uy, uz, rx], springs: {ux: 80000, ry: 2500000}}
  deck.1: {springs: {uy: 150000, uz: 900000, rx: 1200000}}
  deck.2: {fix: [uy, uz], springs: {rz: 7000000}}
  deck.3: {fix: [ux, uy, uz, rx, ry, rz]}
points:
  deck_1: {member: deck, at: 0}
  deck_2: {member: deck, at: 7}
  deck_3: {member: deck, at: 18}
  deck_4: {member: deck, at: 31}
  deck_5: {member: deck, at: 44}
  deck_6: {member: deck, at: 50}
  deck_7: {member: deck, at: 58}
load_cases:
  weight:
    loads:
      - {type: self_weight}
  mixed:
    loads:
      - {type: line, member: deck, from: 10, to: 48, qx: [2, 5], qy: [9, -4], qz: [-15, -50]}
      - {type: point, member: deck, at: 31, Fz: -400, Mx: 350, My: 180}
      - {type: point, node: deck.1, Fx: 200, Fy: -90, Fz: -250, Mz: 140}
  settlement:
    loads:
      - {type: settlement, node: deck.2, uy: 0.004, uz: -0.012}
      - {type: settlement, node: deck.3, ux: 0.003, rx: 0.0006 rad, ry: -0.0008 rad, rz: 0.0004 rad}
  temperature:
    loads:
      - {type: temperature, member: deck, uniform: -28, gradient_z: 7.5}
