# A reinforced concrete T-beam over one span. Build it with `spenn build project.yaml`,
# or keep `spenn watch project.yaml --open` running while you edit.
spenn: 1
project:
  title: Concrete footbridge
  language: en                       # or nb
  number: B-001
  revisions:
    - {revision: A, description: First issue}

# Values carry their units, and may be expressions. A bare number is in m, kN or MPa.
parameters:
  L: {value: 14 m, description: span}
  b: {value: 3 m, description: width of the deck}
  g_deck: {value: 2 kN/m2, description: surfacing and railings, assumed: not yet designed}

materials:
  concrete: {type: concrete, grade: B45}
  steel: {type: reinforcement, grade: B500NC}

# `cover` reaches the surface of the bars that it stands with, so it includes the links.
sections:
  tee:
    material: concrete
    shape: tee
    b: b
    h: 1000 mm
    tw: 900 mm
    tf: 200 mm
    bars:
      - {material: steel, face: bottom, count: 9, diameter: 32 mm, cover: 65 mm}
      - {material: steel, face: top, spacing: 200 mm, diameter: 16 mm, cover: 65 mm}
    links: {material: steel, diameter: 12 mm, spacing: 150 mm, legs: 4}

# The girder makes the nodes deck.0 and deck.1.
girders:
  deck: {spans: [L], section: tee}

supports:
  deck.0: {fix: [ux, uy, uz, rx]}
  deck.1: {fix: [uy, uz, rx]}

# Z is up, so gravity is negative. The combinations of EN 1990 follow from each action's type.
load_cases:
  G:
    action: permanent
    loads:
      - {type: self_weight}
      - {type: line, member: deck, qz: -g_deck * b}

# Traffic is placed wherever it is worst.
traffic:
  crowd: {along: deck, action: crowd, vehicle: {udl: 5 kN/m2 * b}}
  service: {along: deck, vehicle: service_vehicle}

exclusive:
  - [crowd, service]

points:
  middle: {member: deck, at: L / 2}

checks:
  beam:
    type: concrete
    member: deck
    effective_width: {sagging: L}
    flange_bars: {material: steel, diameter: 12 mm, spacing: 200 mm, layers: 2}
    crack_width: 0.3 mm

report:
  text:
    basis: The deck and its web are cast together, and span {{ L }}.

# The anchorage of the bars is left open. Once you have verified it by other means, say how, and the verdict can be a pass:
# waive:
#   - {member: deck, topic: anchorage, reason: ...}
