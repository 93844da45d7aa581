# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Two unequal spans}
analysis: {shear_deformation: false}
materials:
  plain: {type: elastic, E: 34000, nu: 0.2}
sections:
  s1: {material: plain, shape: general, A: 4, Iz: 10, J: 3, Iy: 0.4}
  s2: {material: plain, shape: general, A: 4, Iz: 10, J: 3, Iy: 1.1}
girders:
  deck: {spans: [15, 25], section: [s1, s2]}
supports:
  deck.0: {fix: [ux, uy, uz, rx]}
  deck.1: {fix: [uy, uz, rx]}
  deck.2: {fix: [uy, uz, rx]}
traffic:
  lorry: {along: deck, vehicle: {axles: [90, 160, 120, 50], spacings: [2.7, 1.4, 6.2]}}
points:
  p0: {member: deck, at: 0}
  p1: {member: deck, at: 3}
  p2: {member: deck, at: 6}
  p3: {member: deck, at: 12}
  p4: {member: deck, at: 14.25}
  p5: {member: deck, at: 15}
  p6: {member: deck, at: 17.5}
  p7: {member: deck, at: 25}
  p8: {member: deck, at: 30}
  p9: {member: deck, at: 37.5}
  p10: {member: deck, at: 40}
