# A prestressed bridge that is built in stages. Every word of its own is Norwegian.
spenn: 1
project: {title: Bru, language: nb}
parameters:
  x_1: {value: 32 m}
  x_2: {value: 88 m}
  g_belegg: {value: 25 kN/m, assumed: ikke prosjektert}
materials:
  B45: {type: concrete, grade: B45, humidity: 70 %}
  B500: {type: reinforcement, grade: B500NC}
  spennstål: {type: prestressing, fpk: 1860, fp01: 1640}
sections:
  kasse:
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
  pilar: {material: B45, shape: rectangle, b: 4.6, h: 1.8}
girders:
  overbygning:
    spans: [x_1, x_2 - x_1, x_1]
    section: kasse
    axis: top
    stretches:
      - {about: [x_1, x_2], vary: {h: '2 m + 1.4 m * max(1 - x / 27 m, 0)^2'}}
    element_length: 5 m
piers:
  A0: {at: overbygning.0, joint: sliding, spacing: 4}
  P1: {at: overbygning.1, joint: monolithic, section: pilar, height: 18}
  P2: {at: overbygning.2, joint: monolithic, section: pilar, height: 18}
  A3: {at: overbygning.3, joint: sliding, spacing: 4}
cantilevers:
  vest: &cantilever
    girder: overbygning
    at: x_1
    head: 2
    segments: [5, 5, 5, 5, 5]
    start: 14 days
    cycle: 7 days
    age: 3 days
    traveller: 400 kN
    fresh: 26 kN/m3
    tendons:
      <<: &tendon {material: spennstål, area: 1800 mm2, jacking: 1400 MPa, live: alternate, friction: 0.2, wobble: 0.001 /m, draw_in: 6 mm}
      top: 150 mm
      anchored: [2, 2, 2, 2, 2]
  øst: {<<: *cantilever, at: x_2}
tendons:
  bunn.vest: {<<: *tendon, member: overbygning, count: 2, path: [{at: 0, bottom: 125 mm}, {at: 20, bottom: 125 mm}]}
  bunn.midt: {<<: *tendon, member: overbygning, count: 6, path: [{at: 44, bottom: 125 mm}, {at: 76, bottom: 125 mm}]}
  bunn.øst: {<<: *tendon, member: overbygning, count: 2, path: [{at: 100, bottom: 125 mm}, {at: 120, bottom: 125 mm}]}
stages:
  - {name: pilarer, day: 0, apply: G}
  - name: lukking
    day: 56
    age: 5
    activate: [{member: overbygning, to: 5}, {member: overbygning, from: 59, to: 61}, {member: overbygning, from: 115}]
    stress: bunn
  - {name: åpning, day: 90, apply: SDL}
  - {name: slutt, day: 100 years}
load_cases:
  G: {loads: [{type: self_weight}]}
  SDL: {loads: [{type: line, member: overbygning, qz: -g_belegg}]}
traffic:
  veg: {along: overbygning, vehicle: LM1, carriageway: [-3, 3]}
points:
  pilar: {member: overbygning, at: x_1}
  midt: {member: overbygning, at: (x_1 + x_2) / 2}
checks:
  bjelke: {type: concrete, member: overbygning, criteria: [bending, shear]}
