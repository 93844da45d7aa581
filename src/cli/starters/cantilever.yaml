# A box girder that is built as balanced cantilevers from two piers. Build it with `spenn build project.yaml`,
# or keep `spenn watch project.yaml --open` running while you edit.
spenn: 1
project:
  title: Balanced cantilever bridge
  language: en                       # or nb
  number: B-001
  revisions:
    - {revision: A, description: First issue}

# Values carry their units, and may be expressions. A bare number is in m, kN, MPa or days.
parameters:
  x_1: {value: 32 m, description: first pier}
  x_2: {value: 88 m, description: second pier}
  g_deck: {value: 25 kN/m, description: surfacing and railings, assumed: not yet designed}

materials:
  B45: {type: concrete, grade: B45, humidity: 70 %}      # creeps and shrinks to EN 1992
  B500: {type: reinforcement, grade: B500NC}
  strand: {type: prestressing, fpk: 1860, fp01: 1640}

sections:
  box:
    material: B45
    shape: box
    h: 2.0
    b: 4.6
    deck_width: 7.6
    tw: 350 mm
    tf: 280 mm
    tf_bottom: 250 mm
    bars: [{material: B500, diameter: 20 mm, face: [top, bottom], spacing: 150 mm, cover: 70 mm}]
    links: {material: B500, diameter: 16 mm, legs: 4, spacing: 150 mm}
  pier: {material: B45, shape: rectangle, b: 4.6, h: 1.8}

# The girder makes the nodes deck.0 to deck.3. Here `x` is the distance to the nearest pier.
girders:
  deck:
    spans: [x_1, x_2 - x_1, x_1]
    section: box
    axis: top
    stretches:
      - {about: [x_1, x_2], vary: {h: '2 m + 1.4 m * max(1 - x / 27 m, 0)^2'}}
    element_length: 5 m

piers:
  A0: {at: deck.0, joint: sliding, spacing: 4}
  P1: {at: deck.1, joint: monolithic, section: pier, height: 18}
  P2: {at: deck.2, joint: monolithic, section: pier, height: 18}
  A3: {at: deck.3, joint: sliding, spacing: 4}

# Each cantilever makes its own stages, and the tendons in its top slab.
cantilevers:
  west: &cantilever
    girder: deck
    at: x_1
    head: 2                          # the pier head's reach to each side
    segments: [5, 5, 5, 5, 5]
    start: 14 days                   # the first pair is stressed
    cycle: 7 days
    age: 3 days
    traveller: 400 kN
    fresh: 26 kN/m3
    tendons:
      <<: &tendon {material: strand, area: 1800 mm2, jacking: 1400 MPa, live: alternate, friction: 0.2, wobble: 0.001 /m, draw_in: 6 mm}
      top: 150 mm
      anchored: [2, 2, 2, 2, 2]      # at the end of each segment
  east: {<<: *cantilever, at: x_2}

tendons:
  bottom.west: {<<: *tendon, member: deck, count: 2, path: [{at: 0, bottom: 125 mm}, {at: 20, bottom: 125 mm}]}
  bottom.middle: {<<: *tendon, member: deck, count: 6, path: [{at: 44, bottom: 125 mm}, {at: 76, bottom: 125 mm}]}
  bottom.east: {<<: *tendon, member: deck, count: 2, path: [{at: 100, bottom: 125 mm}, {at: 120, bottom: 125 mm}]}

# What no stage names, here the piers and their heads, exists from the first.
stages:
  - {name: piers, day: 0, apply: G}
  - name: closure
    day: 56
    age: 5
    activate: [{member: deck, to: 5}, {member: deck, from: 59, to: 61}, {member: deck, from: 115}]
    stress: bottom
  - {name: opening, day: 90, apply: SDL}
  - {name: end, day: 100 years}

# Z is up, so gravity is negative.
load_cases:
  G: {description: self-weight, loads: [{type: self_weight}]}
  SDL: {description: surfacing and railings, loads: [{type: line, member: deck, qz: -g_deck}]}

traffic:
  road: {along: deck, vehicle: LM1, carriageway: [-3, 3]}

points:
  pier: {member: deck, at: x_1}
  middle: {member: deck, at: (x_1 + x_2) / 2}

checks:
  girder: {type: concrete, member: deck, criteria: [bending, shear]}
