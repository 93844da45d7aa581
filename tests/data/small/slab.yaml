spenn: 1
project: {title: Skew slab}
parameters: {t: 0.4 m}
actions:
  wind: {type: wind, v_b0: 26, terrain: II, height: 6.5, width: 4, depth: 1.4}
  snow: {type: snow, s_k0: 3.5}
materials:
  concrete: {type: elastic, E: 30000, nu: 0.2, unit_weight: 25}
slabs:
  deck: {outline: [[0, 0], [8, 0], [9, 4], [1, 4]], thickness: t, material: concrete, mesh: 1.0}
supports:
  west: {slab: deck, line: [[0, 0], [1, 4]], fix: [ux, uy, uz]}
  east: {slab: deck, line: [[8, 0], [9, 4]], fix: [uz]}
load_cases:
  G: {loads: [{type: self_weight}, {type: point, slab: deck, at: [4, 2], Fz: -50}]}
  S: {action: snow, loads: [{type: area, slab: deck, x: [2, 6], qz: -snow.s}]}
points:
  centre: {slab: deck, at: [4.5, 2]}
scenarios:
  thickness: {sweep: {t: [0.3 m, 0.5 m]}, results: {sag: load_cases.G.points.centre.uz}}
