# Written by tools/peers; slab_bench.py solves the same plate.
spenn: 1
project: {title: Square plate of 100 by 100 nodes}
materials:
  concrete: {type: elastic, E: 30000, nu: 0.2, unit_weight: 25}
slabs:
  deck: {outline: [[0.0, 0], [9.9, 0], [9.9, 9.9], [0.0, 9.9]], z: 0, thickness: 0.3, material: concrete, mesh: 0.1}
supports:
  south: {slab: deck, line: [[0.0, 0], [9.9, 0]], fix: [ux, uy, uz]}
  east: {slab: deck, line: [[9.9, 0], [9.9, 9.9]], fix: [ux, uy, uz]}
  north: {slab: deck, line: [[9.9, 9.9], [0.0, 9.9]], fix: [ux, uy, uz]}
  west: {slab: deck, line: [[0.0, 9.9], [0.0, 0]], fix: [ux, uy, uz]}
points:
  centre: {slab: deck, at: [4.95, 4.95]}
load_cases:
  uniform:
    loads:
      - {type: area, slab: deck, qz: -10.0}
