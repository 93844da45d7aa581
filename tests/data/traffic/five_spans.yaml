# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Five spans}
analysis: {shear_deformation: false}
materials:
  plain: {type: elastic, E: 34000, nu: 0.2}
sections:
  s1: {material: plain, shape: general, A: 4, Iz: 10, J: 3, Iy: 2.5}
girders:
  deck: {spans: [30.0, 40.0, 40.0, 40.0, 30.0], section: s1}
supports:
  deck.0: {fix: [ux, uy, uz, rx]}
  deck.1: {fix: [uy, uz, rx]}
  deck.2: {fix: [uy, uz, rx]}
  deck.3: {fix: [uy, uz, rx]}
  deck.4: {fix: [uy, uz, rx]}
  deck.5: {fix: [uy, uz, rx]}
traffic:
  lorry: {along: deck, vehicle: {axles: [60.0, 115.0, 95.0, 130.0, 80.0], spacings: [3.2, 1.35, 5.6, 1.8]}}
points:
  p0: {member: deck, at: 0}
  p1: {member: deck, at: 12}
  p2: {member: deck, at: 27}
  p3: {member: deck, at: 30}
  p4: {member: deck, at: 34}
  p5: {member: deck, at: 50}
  p6: {member: deck, at: 70}
  p7: {member: deck, at: 90}
  p8: {member: deck, at: 108}
  p9: {member: deck, at: 150}
  p10: {member: deck, at: 168}
  p11: {member: deck, at: 180}
