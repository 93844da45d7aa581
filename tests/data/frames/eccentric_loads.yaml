# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Eccentric loads}
analysis: {shear_deformation: true}
materials:
  concrete: {type: elastic, E: 34000, nu: 0.2, unit_weight: 25, alpha: 1.0e-05}
sections:
  box: {shape: general, material: concrete, A: 4.2, Iy: 1.9, Iz: 11.5, J: 3.8, Ay: 2.6, Az: 1.1}
  pier: {shape: general, material: concrete, A: 1.1, Iy: 0.064, Iz: 0.16, J: 0.14, Ay: 0.93, Az: 0.72}
nodes:
  foot: [19, 4, -6]
girders:
  deck: {spans: [16, 12], section: box}
members:
  leg: {from: foot, to: deck.1, section: pier, roll: 35}
supports:
  deck.0: {fix: [ux, uy, uz, rx]}
  deck.2: {fix: [uy, uz, rx]}
  foot: {fix: [ux, uy, uz, rx, ry, rz]}
points:
  deck_1: {member: deck, at: 0}
  deck_2: {member: deck, at: 6}
  deck_3: {member: deck, at: 12}
  deck_4: {member: deck, at: 16}
  deck_5: {member: deck, at: 22}
  deck_6: {member: deck, at: 28}
  leg_1: {member: leg, at: 0}
  leg_2: {member: leg, at: 4}
load_cases:
  points:
    loads:
      - {type: point, member: deck, at: 6, Fz: -300, ey: 2.2}
      - {type: point, member: deck, at: 20, Fx: 140, Fy: 55, Fz: -90, Mx: 30, ey: -1.5, ez: 0.9}
      - {type: point, member: leg, at: 3, Fx: 40, Fy: -65, Fz: -80, ey: 0.5, ez: -0.35}
  across:
    loads:
      - {type: line, member: deck, qz: -14, ey: -3}
      - {type: line, member: deck, from: 4, to: 24, qy: [3, 10], qz: [-25, -6], ey: 1.8, ez: 1.2}
  along:
    loads:
      - {type: line, member: deck, from: 2, to: 14, qx: [20, 8], ey: 1.1, ez: 0.9}
      - {type: line, member: leg, from: 1, to: 6.5, qx: [5, 12], qy: -7, qz: [-16, -4], ey: -0.4, ez: 0.3}
