# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: One span}
analysis: {shear_deformation: false}
materials:
  plain: {type: elastic, E: 34000, nu: 0.2}
sections:
  s1: {material: plain, shape: general, A: 4, Iz: 10, J: 3, Iy: 0.9}
girders:
  deck: {spans: [20], section: s1}
supports:
  deck.0: {fix: [ux, uy, uz, rx]}
  deck.1: {fix: [uy, uz, rx]}
traffic:
  lorry: {along: deck, vehicle: {axles: [70, 140, 110], spacings: [4.1, 1.3]}}
points:
  p0: {member: deck, at: 0}
  p1: {member: deck, at: 1}
  p2: {member: deck, at: 3}
  p3: {member: deck, at: 5}
  p4: {member: deck, at: 8}
  p5: {member: deck, at: 10}
  p6: {member: deck, at: 11}
  p7: {member: deck, at: 14}
  p8: {member: deck, at: 18}
  p9: {member: deck, at: 20}
