# The bridge of docs/tutorial.md: an invented T-beam of 1962, classified to handbook R412.
spenn: 1
project:
  title: Three-span T-beam bridge
  subtitle: Load classification
  number: EX-06
  built: 1962
  notice: A worked example of an invented bridge.
  revisions:
    - {revision: A, description: Worked example}

rules: {combinations: R412}

parameters:
  L_side: {value: 12 m, description: side spans}
  L_main: {value: 16 m, description: main span}
  s: {value: 3.6 m, description: distance between the beams}
  w: {value: 6.2 m, description: width between the kerbs}
  t_asphalt: {value: 100 mm, description: surfacing, assumed: no core has been taken}
  rust: {value: 25 %, description: loss of the bottom bars, assumed: measured at one place}

materials:
  concrete: {type: concrete, grade: B300}
  steel: {type: reinforcement, grade: Ks40}

sections:
  span: &tee
    material: concrete
    shape: tee
    b: s
    h: 1100 mm
    tw: 450 mm
    tf: 200 mm
    bars:
      - {name: main, material: steel, face: bottom, count: 4, diameter: 32 mm, cover: 45 mm}
      - {name: main, material: steel, face: bottom, count: 4, diameter: 32 mm, cover: 110 mm}
      - {material: steel, face: top, count: 4, diameter: 32 mm, cover: 45 mm, extent: [-0.5, 0.5]}
    links: {material: steel, diameter: 13 mm, spacing: 200 mm}
  pier:
    <<: *tee
    bars:
      - {name: main, material: steel, face: bottom, count: 4, diameter: 32 mm, cover: 45 mm}
      - {material: steel, face: top, count: 11, diameter: 32 mm, cover: 45 mm, extent: [-0.5, 0.5]}
    links: {material: steel, diameter: 13 mm, spacing: 125 mm}

girders:
  north: &beam
    start: [0, s / 2, 0]
    spans: [L_side, L_main, L_side]
    section: span
    stretches:
      - {from: L_side - 3 m, to: L_side + 3 m, section: pier}
      - {from: L_side + L_main - 3 m, to: L_side + L_main + 3 m, section: pier}
  south: {<<: *beam, start: [0, -s / 2, 0]}

supports:
  north.0: &fixed {fix: [ux, uy, uz, rx]}
  north.1: &sliding {fix: [uy, uz, rx]}
  north.2: *sliding
  north.3: *sliding
  south.0: *fixed
  south.1: *sliding
  south.2: *sliding
  south.3: *sliding

load_cases:
  G:
    description: concrete, surfacing, kerbs and railings
    loads:
      - {type: self_weight}
      - {type: line, member: [north, south], qz: -25 kN/m3 * t_asphalt * w / 2}
      - {type: line, member: [north, south], qz: -3 kN/m}

traffic:
  road: {along: [north, south], carriageway: [-w / 2, w / 2], vehicle: Bk10}

points:
  pier: {member: north, at: L_side}
  middle: {member: north, at: L_side + L_main / 2}

checks:
  north: {type: concrete, title: North beam, member: north, effective_width: true}
  south: {type: concrete, title: South beam, member: south, effective_width: true}
  deck: {type: not_checked, title: Deck slab, reason: its reinforcement is not on the drawings}

condition:
  - {part: North beam, finding: 'A drain leaks on the middle of the main span. The cover has spalled, and the bars rust.'}

damage:
  drain: {member: north, from: 18 m, to: 22 m, bars: {main: rust}, description: rust under the drain}

scenarios:
  repaired:
    title: With the bars repaired
    set: {rust: 0 %}
    results: {RF: {value: classification.rating_factor, description: rating factor}}
  doubts:
    title: Rust and surfacing
    sweep: {rust: [15 %, 25 %, 35 %], t_asphalt: [50 mm, 100 mm]}
    checks: north.bending

limits:
  rust: {title: The loss that Bk10 allows, vary: rust, from: 0 %, to: 40 %, checks: north.bending}

report:
  text:
    basis: >
      Two beams, {{ s }} apart, are cast with the deck. The grades are those of the drawings.
    conclusion: >
      Under Bk10, the rusted north beam has a utilisation of {{ checks.north.bending.utilisation }} in bending.
      It would carry that class with a loss of up to {{ limits.rust }} of its bottom bars, and once
      repaired its utilisation is {{ repaired: checks.north.bending.utilisation }}.
