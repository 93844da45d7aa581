# Sålåsund bridge: a balanced cantilever box girder of 1977 that has sagged at midspan and cracked in its webs.
# Rebuilt from the published study (University of Oslo, 2013). Distances count from axis 1.
spenn: 1
include: [webs.yaml, studies.yaml, published.yaml]

project:
  title: Sålåsund bridge
  subtitle: Long-term sag and shear cracks in a balanced cantilever bridge
  number: EX-04
  built: 1977
  notice: >
    A worked example, rebuilt from a published study with some inputs assumed.
    It is no assessment of the real bridge.
  revisions:
    - {revision: A, description: Worked example}

rules: {combinations: R412}

parameters:
  x_4: {value: 132 m, description: axis 4}
  x_5: {value: 252 m, description: axis 5}
  x_mid: {value: (x_4 + x_5) / 2, description: middle of the main span}
  x_142: {value: 167.5 m, description: 'middle of segment 142, where the cracks are worst'}
  t_web: {value: 250 mm, description: thickness of each web}
  s_links: {value: 200 mm, description: spacing of the links}
  g_deck: {value: 25 kN/m, description: surfacing and parapets, assumed: fitted to the published shear in segment 142}
  t_open: {value: 300 days, description: day of the opening, assumed: the construction days follow from the published cycle}
  t_seen: {value: 13140 days, description: from the opening to the inspection of 2013}

# The frame takes the tangent modulus, 1.05 Ecm, which the creep coefficient refers to.
materials:
  deck: {type: concrete, fck: 30, E: 1.05 * 22 GPa * 3.8^0.3, humidity: 75 %, aggregate: 19 mm, gamma_c: 1.5, alpha_cc: 0.85}
  column: {type: concrete, fck: 25, E: 1.05 * 22 GPa * 3.3^0.3, humidity: 75 %}
  bars: {type: reinforcement, fyk: 400, Es: 200000, gamma_s: 1.15, strain_limit: 2 %}
  strand: {type: prestressing, fpk: 1800, fp02: 1550, Ep: 195000, strain_limit: 2 %, relaxation: 2, assumed: the tensile strength}

sections:
  box:
    material: deck
    <<: &box {shape: box, b: 5.4, deck_width: 7.8, tw: t_web, tf: 280 mm, tf_root: 480 mm, tf_tip: 130 mm,
              haunch: [500 mm, 200 mm], haunch_bottom: [150 mm, 150 mm], inner_drying: 0.5}
    h: 2.0
    tf_bottom: 200 mm
    bars:
      - {<<: &bar {material: bars, diameter: 12 mm}, face: top, count: 54, depth: 88 mm}
      - {<<: *bar, face: top, count: 26, depth: 232 mm}
      - {<<: *bar, face: top, count: 28, depth: 270 mm}
      - {<<: *bar, face: [bottom, bottom_inner], count: 25, depth: 48 mm}
      - {<<: *bar, diameter: 25 mm, face: bottom, count: 4, depth: 100 mm}
      - {<<: *bar, face: [left_inner, right_inner], count: 27, depth: t_web / 2}
    links: {material: bars, diameter: 16 mm, legs: 4, spacing: s_links, assumed: the bars and links of segment 142 continue all along}
  # As the study gives it, with its 18 tendons and the web's bars lumped at two levels.
  segment_142:
    material: deck
    <<: *box
    h: 2984 mm
    tf_bottom: 281.5 mm
    bars:
      - {<<: *bar, face: top, count: 54, depth: 88 mm}
      - {<<: *bar, face: top, count: 26, depth: 232 mm}
      - {<<: *bar, face: top, count: 28, depth: 270 mm}
      - {<<: *bar, at: [[2.575, -0.998]], count: 13, mirror: y}
      - {<<: *bar, at: [[2.575, -2.034]], count: 14, mirror: y}
      - {<<: *bar, face: [bottom, bottom_inner], count: 25, depth: 48 mm}
      - {<<: *bar, diameter: 25 mm, face: bottom, count: 4, depth: 141 mm}
    tendons: [{material: strand, area: 1184 mm2, at: [[2.5, -0.28]], count: 9, mirror: y, prestrain: 0.006}]
    links: {material: bars, diameter: 16 mm, legs: 4, spacing: s_links}
  column_2: {material: column, shape: rectangle, b: 3.0, h: 0.5}
  column_3: {material: column, shape: rectangle, b: 3.0, h: 0.8}
  main_pier: {material: column, shape: box, b: 5.4, h: 3.0, tw: 0.3, tf: 0.3, inner_drying: 0.5, assumed: the walls' thickness}

girders:
  deck:
    spans: [36, 36, 60, 120, 60, 36]
    section: box
    axis: top
    level: {crest: 186 m, radius: 5250 m, grade: 2.4 %}
    stretches:
      - from: 74
        to: 310
        about: [x_4, x_5]
        vary:
          assumed: fitted to the published depths of the pier, the midspan and segment 142
          h: 2 m + 5 m * min(max((58 m - x) / 55 m, 0), 1)^1.83
          tf_bottom: 0.2 m + 0.5 m * min(max((58 m - x) / 55 m, 0), 1)^2.04
    element_length: 5 m

piers:
  assumed: all heights, and the spacing of the bearings
  A1: {at: deck.0, joint: sliding, spacing: 5}
  A2: {at: deck.1, joint: monolithic, section: column_2, height: 12}
  A3: {at: deck.2, joint: monolithic, section: column_3, height: 15}
  A4: {at: deck.3, joint: monolithic, section: main_pier, height: 16}
  A5: {at: deck.4, joint: monolithic, section: main_pier, height: 16}
  A6: {at: deck.5, joint: monolithic, section: column_3, height: 15}
  A7: {at: deck.6, joint: sliding, spacing: 5}

# There was one pair of travellers, so the cantilevers were built one after the other.
cantilevers:
  from_A5: &cantilever
    girder: deck
    at: x_5
    head: 3
    segments: [5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5]
    start: 63 days
    cycle: 7 days
    age: 3 days
    traveller: 500 kN
    fresh: 26 kN/m3
    tendons:
      <<: &tendon {material: strand, area: 1184 mm2, jacking: 1395 MPa, live: alternate, friction: 0.18, wobble: 0.003 /m, draw_in: 6 mm}
      top: 280 mm
      both_ends_above: 100 m
      anchored: [4, 4, 4, 4, 4, 2, 4, 4, 4, 4, 2]
  from_A4: {<<: *cantilever, at: x_4, start: 163 days}

tendons:
  assumed: the jacking stress and all layouts; only the numbers of tendons are published
  approach.1: {<<: *tendon, member: deck, count: 10, live: both, path: [{at: 0}, {at: 36, top: 0.3, sag: 1.05}, {at: 72, sag: 1.05}]}
  approach.6: {<<: *tendon, member: deck, count: 10, path: [{at: 312}, {at: 348, sag: 0.85}]}
  side.3: {<<: *tendon, member: deck, count: 7, path: [{at: 72, bottom: 0.1}, {at: 94, bottom: 0.132}]}
  side.5: {<<: *tendon, member: deck, count: 7, path: [{at: 290, bottom: 0.132}, {at: 312, bottom: 0.1}]}
  span.long: {<<: *tendon, member: deck, count: 4, path: [{at: 180, bottom: 0.1}, {at: 204, bottom: 0.1}]}
  span.short: {<<: *tendon, member: deck, count: 4, path: [{at: 185, bottom: 0.1}, {at: 199, bottom: 0.1}]}

# What no stage names, the columns and the approach spans, exists from the first.
stages:
  - {name: approaches, day: 28, apply: G, stress: approach}
  - {name: pier_heads, day: 53, activate: [{member: deck, from: 129, to: 135}, {member: deck, from: 249, to: 255}]}
  - {name: closure_A6, day: 143, age: 3, activate: {member: deck, from: 310, to: 312}, stress: side.5}
  - {name: closure_A3, day: 243, age: 3, activate: {member: deck, from: 72, to: 74}, stress: side.3}
  - {name: midspan, day: 250, age: 3, activate: {member: deck, from: 190, to: 194}, stress: span}
  - {name: grouting, day: 260, grout: [from_A4, from_A5, approach, side, span]}
  - {name: surfacing, day: 290, apply: SDL}
  - {name: opening, day: t_open}
  - {name: inspection, day: t_open + t_seen}
  - {name: end, day: t_open + 70 years}

load_cases:
  G: {description: self-weight, loads: [{type: self_weight}]}
  SDL: {description: surfacing and parapets, loads: [{type: line, member: deck, qz: -g_deck}]}

traffic:
  Bk10: {description: two lanes of Bk10/50, along: deck, vehicle: Bk10, classes: [], carriageway: [-3.25, 3.25], assumed: the width of the carriageway}

points:
  root: {member: deck, at: x_4 + 5.5 m}
  s142: {member: deck, at: x_142}
  mid: {member: deck, at: x_mid}

checks:
  mcft: &mcft
    type: mcft
    title: Segment 142 by the compression field theory
    member: deck
    at: x_142
    laws: {fcr: 1.8, Ec: 26355, interlock: 0.179}
  truss: {type: concrete, title: Segment 142 by the Eurocode truss, member: deck, at: x_142, criteria: shear}
  # Beyond segment 142 the bars and the tendons are assumed, so these two test the model more than the bridge.
  span: {type: concrete, title: 'The main span, with its assumed bars and tendons', member: deck, from: x_4 + 3 m, to: x_5 - 3 m, criteria: [bending, shear]}
  tendon_ends: {<<: *mcft, title: The section where the assumed bottom tendons end, at: x_mid - 12 m}
  rest: {type: not_checked, title: The other spans and the columns, reason: their bars and tendons are not known}

condition:
  - {date: 2012, part: Main span, finding: 'Levelling shows a clear dip at midspan, and only small deviations in the other spans.'}
  - {date: 2013, part: Segments 141–145 and their mirror image, finding: 'Many long web cracks, 0.3–0.6 mm wide. In segment 142 they are 0.3–0.5 mm wide and slope at 25–30°.'}
  - {date: 2013, part: The other cantilevered segments, finding: 'A few web cracks, 0.10–0.15 mm wide.'}

report:
  sensitivity: false
  text:
    basis: >
      The bridge is 348 m long, with a main span of 120 m that was built as balanced cantilevers. It opened without cracks
      or sag. Since then the main span has dipped, and the webs of every cantilevered segment have cracked diagonally.
      This report asks whether creep and shrinkage explain the sag, whether the loads explain the cracks, and how much sag
      goes with the cracks that were seen. No measured levels are plotted, as none is legible in the publication.
      The bars and tendons are published for segment 142 alone. The main span is checked with assumed ones, and the other spans are not checked.
    summary: |
      The staged analysis lets midspan sink by {{ summary.delta }} in 70 years, and the cracks that were seen go with another
      {{ webs.delta_add }}. Segment 142 cracks at a shear of {{ segment.V_cr }}. Under two lanes of Bk10/50, its check for web cracking
      {{ checks.mcft.web_cracking.verdict }}. The publication's heavier traffic brings its shear to {{ summary.V }}, so load cannot be ruled out as
      the cause of the cracks. {{ expect summary.eta > 85 % }}

      With its assumed bars and tendons, **the model's main span {{ checks.span.bending.verdict }} in bending**, at a utilisation of
      {{ checks.span.bending.utilisation }}.
      {{ if checks.span.bending fails }}That is {{ abs(x_mid - checks.span.bending.at) }} from midspan, where the assumed bottom tendons end.
      {{ expect abs(abs(x_mid - checks.span.bending.at) - 12 m) < 1 m }}
      The publication finds no stress above the tensile strength, so the assumed layout is the likely cause, and this is no finding about the real bridge.
      The sag is computed on that layout with uncracked sections, and is no more certain than it.{{ end }}
    calculations.segment: >
      The forces are the published means. The history at the end follows the published forces over time.
    calculations.webs: >
      Segments 141–145 and their mirror image take the crack widths of segment 142. The peaks of tension at the foot of the
      webs lie where the bottom tendons end, so they rest on the assumed layout.
    scenarios: >
      *Low* and *high* move the deck's creep and shrinkage together, by one standard deviation each. With the thicker webs,
      the checks take the new weight, while the results for segment 142 keep its published forces.
    conclusion: >
      Shear strain in uncracked webs changes the sag little: it is {{ shear_strain/none: summary.delta }} without it, and {{ summary.delta }} with it. Creep of the shear strain, which is a hypothesis, cracks segment 142
      within {{ segment.t_cr }} and opens the cracks to {{ segment.w_t }}, far short of the 0.3–0.5 mm that was seen. It does
      not explain them alone. {{ expect segment.w_t < 0.2 mm }} Whatever opened them, they let the main span sink by {{ webs.delta_add_min }} to
      {{ webs.delta_add_max }} more than the staged analysis gives. Thicker webs with closer links would have cracked later
      and less. {{ expect strengthened: segment.V_cr > segment.V_cr and strengthened: segment.w_t < segment.w_t }}
      The drawings of the tendons are needed before anything can be said of the bridge's strength. Corrosion of the links in the cracks, and creep under biaxial stress, remain to be studied.
  references:
    - Study of the long-term deflection and the shear cracks of Sålåsund bridge. Thesis, University of Oslo, 2013.
    - Vecchio and Collins (1986), the modified compression field theory, as quoted in that study.
