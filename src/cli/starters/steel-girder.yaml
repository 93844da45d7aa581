# A footbridge girder over two spans. Build it with `spenn build project.yaml`,
# or keep `spenn watch project.yaml --open` running while you edit.
spenn: 1
project:
  title: Footbridge over two spans
  language: en                       # or nb
  number: B-001
  revisions:
    - {revision: A, description: First issue}

# Values carry their units, and may be expressions. A bare number is in m, kN or MPa.
parameters:
  L: {value: 14 m, description: span}
  b: {value: 1.5 m, description: width of deck on each girder}
  g_deck: {value: 2 kN/m2, description: deck and surfacing, assumed: not yet designed}

materials:
  steel: {type: steel, grade: S355}

sections:
  beam: {material: steel, shape: profile, name: HE 500 A}

# The girder makes the nodes deck.0, deck.1 and deck.2.
girders:
  deck: {spans: [L, L], section: beam}

supports:
  deck.0: {fix: [ux, uy, uz, rx]}
  deck.1: {fix: [uy, uz, rx]}
  deck.2: {fix: [uy, uz, rx]}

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
  service: {along: deck, vehicle: service_vehicle, share: 0.5}

exclusive:
  - [crowd, service]

points:
  span: {member: deck, at: 0.4 * L}

checks:
  girder: {type: steel, member: deck, restraint_top: continuous, restraint_bottom: L / 4}
  sag: {type: deflection, member: deck, ratio: 350, only: [crowd, service]}

report:
  text:
    basis: One of the bridge's two girders is checked. Each span is {{ L }} long.
