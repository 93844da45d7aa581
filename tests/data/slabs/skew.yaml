# Written by tools/peers; the JSON file beside it holds the results.
spenn: 1
project: {title: Two-span slab with a skew of 30 degrees}
materials:
  concrete: {type: elastic, E: 34000, nu: 0.2, unit_weight: 25}
slabs:
  deck: {outline: [[0.0, 0], [16.0, 0], [19.4641, 6], [3.4641, 6]], z: 0, thickness: 0.5, material: concrete, mesh: 0.25}
supports:
  west: {slab: deck, line: [[0.0, 0], [3.4641, 6]], fix: [ux, uy, uz]}
  pier: {slab: deck, line: [[10.0, 0], [13.4641, 6]], fix: [uz]}
  east: {slab: deck, line: [[16.0, 0], [19.4641, 6]], fix: [uz]}
points:
  long_span: {slab: deck, at: [6.73205, 3]}
  towards_obtuse_corner: {slab: deck, at: [4.598075, 4.5]}
  towards_acute_corner: {slab: deck, at: [2.866025, 1.5]}
  beside_pier: {slab: deck, at: [9.73205, 3]}
  near_edge: {slab: deck, at: [4.4330125, 0.75]}
  short_span: {slab: deck, at: [14.73205, 3]}
load_cases:
  weight:
    loads:
      - {type: self_weight}
