# Herøy bridge: a balanced cantilever box girder of 1976, classified to handbook R412 and checked to NS 3473.
# Rebuilt from the published assessment (NTNU, 2016). Distances count from axis 0, at chainage 792.
spenn: 1
include: [overhang.yaml, by_hand.yaml, studies.yaml, published.yaml]

project:
  title: Herøy bridge
  subtitle: Load classification of a balanced cantilever bridge with corroded piers
  number: EX-02
  built: 1976
  notice: >
    A worked example, rebuilt from a published assessment with some inputs assumed.
    It is no assessment of the real bridge.
  revisions:
    - {revision: A, description: Worked example}

rules: {combinations: R412}

parameters:
  x_3: {value: 148 m, description: axis 3}
  x_4: {value: 318 m, description: axis 4}
  x_mid: {value: (x_3 + x_4) / 2, description: middle of the main span}
  h_pier: {value: 22.53 m, description: height of the main piers}
  g_deck: {value: 2.5 kN/m2 * 7 m + 2 * 1 kN/m + 2 * 0.25 m * 0.5 m * 25 kN/m3, unit: kN/m, description: 'surfacing, railings and edge beams'}
  k_top: {value: 0.0020626 / 25441.7 kNm * 26400 MPa * 39.0 m4 / h_pier, description: 'flexibility of a pier''s top across the bridge, θ/M · EI/l', source: the published frame}
  d_bars: {value: 0 %, description: loss of area in the piers' outer bars}
  d_face: {value: 0 %, description: the same on the landward faces alone}
  d_cover: {value: 0 mm, description: loss of the piers' cover}

actions:
  wind: {type: wind, v_b0: 30 m/s, terrain: I, height: 30 m, width: 8.4 m, depth: 6.5 m, c_fx: 2.3, traffic_gust: 35 m/s}
  air: {type: temperature, deck: concrete_box, T_max: 34, T_min: -20}

materials:
  girder: {type: concrete, grade: B450, humidity: 70 %}
  pier: {type: concrete, grade: B350, humidity: 80 %, shrinkage: {value: none, assumed: the piers have done their shrinking}}
  Ks40: {type: reinforcement, grade: Ks40}
  Ks50: {type: reinforcement, grade: Ks50}
  BBRV: {type: prestressing, code: NS3473, fpk: 1770, fp02: 1570, Ep: 195000, relaxation: 1,
         rho_1000: {value: 3.7 %, assumed: gives the publication's final relaxation of 8 % at 0.65 fpk}}

sections:
  box:
    material: girder
    shape: box
    <<: &box {h: 3.02, b: 5.4, deck_width: 8.4, tf: 270 mm, tf_bottom: 200 mm, inner_drying: 0}
    tw: 300 mm
    bars:
      - {material: Ks40, diameter: 12 mm, face: top, count: 42, depth: 68 mm}
      - {material: Ks40, diameter: 12 mm, face: top, count: 53, depth: 202 mm}
      - {material: Ks40, diameter: 12 mm, face: bottom, count: 25, depth: 68 mm}
      - {material: Ks40, diameter: 12 mm, face: bottom_inner, count: 25, depth: 68 mm}
    links: {material: Ks40, diameter: 16 mm, legs: 4, spacing: {value: 125 mm, assumed: the links at the piers continue all along}}
  box_at_pier: {material: girder, shape: box, <<: *box, h: 9.82, tf_bottom: 1.0, tw: 300 mm}
  approach: {material: girder, shape: box, <<: *box, h: 2.02, tw: 250 mm}
  # Its z points back towards axis 0.
  main_pier:
    material: pier
    shape: polygon
    outline: [[-2.7, -2.5], [2.7, -2.5], [2.7, 2.5], [-2.7, 2.5]]
    holes: [[[-2.2, -2], [2.2, -2], [2.2, 2], [-2.2, 2]]]
    bars:
      - {name: outer_back, <<: &bar {material: Ks50, diameter: 25 mm}, from: [-2.03, 2.425], to: [2.03, 2.425], count: 15}
      - {name: outer_ahead, <<: *bar, from: [-2.03, -2.425], to: [2.03, -2.425], count: 15}
      - {name: outer, <<: *bar, from: [2.625, -1.859], to: [2.625, 1.859], count: 14, mirror: y}
      - {name: outer, <<: *bar, at: [[2.45, 2.25]], count: 4, mirror: [y, z]}
      - {name: inner, <<: *bar, from: [-2.03, 2.075], to: [2.03, 2.075], count: 15, mirror: z}
      - {name: inner, <<: *bar, from: [2.275, -1.859], to: [2.275, 1.859], count: 14, mirror: y}
      - {name: inner, <<: *bar, at: [[2.45, 2.25]], count: 4, mirror: [y, z]}
  pier_1: {material: pier, shape: rectangle, b: 3.0, h: 0.7}
  pier_2: {material: pier, shape: rectangle, b: 4.0, h: 1.0}
  pier_5: {material: pier, shape: box, b: 4.0, h: 1.5, tw: 0.3, tf: 0.3}
  pier_6: {material: pier, shape: rectangle, b: 3.0, h: 1.2}

girders:
  deck:
    assumed: straight in plan and without superelevation; the real approaches curve, but their plan is not known
    spans: [28, 35, 85, 170, 90, 35, 6]
    section: approach
    axis: top
    level: {crest: x_mid, radius: {value: 1300 m, assumed: the vertical curve is back-calculated from the published moments}, grade: 6.2 %}
    stretches:
      - {from: 28, to: 63, vary: {h: [[28, 2.02], [63, 3.02]]}}
      - {from: 408, to: 443, vary: {h: [[408, 3.02], [443, 2.02]]}}
      - from: 63
        to: 408
        section: box
        about: [x_3, x_4]
        vary:
          assumed: fitted to the published forces in the cantilevers
          h: [[0, 9.82], [5, 9.255], [10, 8.6], [15, 7.95], [20, 7.35], [25, 6.8], [30, 6.25], [35, 5.7], [40, 5.2],
              [45, 4.7], [50, 4.2], [55, 3.8], [60, 3.45], [65, 3.2], [70, 3.08], [75, 3.03], [80, 3.02]]
          tf_bottom: 0.2 m + 0.8 m * (h - 3.02 m) / 6.8 m
    element_length: 5 m

piers:
  assumed: all heights but that of pier 3, and the spacing of the bearings
  A0: {at: deck.0, joint: sliding, spacing: 2.4}
  P1: {at: deck.1, joint: sliding, section: pier_1, height: 8}
  P2: {at: deck.2, joint: sliding, section: pier_2, height: 15}
  P3: {at: deck.3, joint: monolithic, section: main_pier, height: h_pier}
  P4: {at: deck.4, joint: monolithic, section: main_pier, height: h_pier}
  P5: {at: deck.5, joint: sliding, section: pier_5, height: 20}
  P6: {at: deck.6, joint: sliding, section: pier_6, height: 12}
  A7: {at: deck.7, joint: sliding, spacing: 2.4}

# The approach spans are held lengthwise until they are joined to the cantilevers.
supports:
  deck.1: {fix: [ux]}
  deck.6: {fix: [ux]}

cantilevers:
  west: &cantilever
    girder: deck
    at: x_3
    head: 5
    segments: [5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 5, 4]
    start: 11 days
    cycle: 7 days
    age: 4 days
    traveller: 500 kN
    lever: 0
    until: 130 days
    tendons:
      <<: &tendon {material: BBRV, area: 1244 mm2, jacking: 1256 MPa, live: alternate, friction: 0.2, wobble: 0.001 /m, draw_in: 5 mm, final_stress: 942 MPa}
      top: 135 mm
      anchored: [4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 2, 2, 2, 2]
  east: {<<: *cantilever, at: x_4}

tendons:
  assumed: all layouts are back-calculated from the published secondary moments
  head.west: {<<: *tendon, member: deck, count: 2, path: [{at: x_3 - 5 m, top: 135 mm}, {at: x_3 + 5 m, top: 135 mm}]}
  head.east: {<<: *tendon, member: deck, count: 2, path: [{at: x_4 - 5 m, top: 135 mm}, {at: x_4 + 5 m, top: 135 mm}]}
  span.10: {<<: *tendon, member: deck, count: 4, path: [{at: x_mid - 10 m, bottom: 0.1}, {at: x_mid + 10 m, bottom: 0.1}]}
  span.15: {<<: *tendon, member: deck, count: 4, path: [{at: x_mid - 15 m, bottom: 0.1}, {at: x_mid + 15 m, bottom: 0.1}]}
  span.20: {<<: *tendon, member: deck, count: 4, path: [{at: x_mid - 20 m, bottom: 0.1}, {at: x_mid + 20 m, bottom: 0.1}]}
  span.25: {<<: *tendon, member: deck, count: 4, path: [{at: x_mid - 25 m, bottom: 0.1}, {at: x_mid + 25 m, bottom: 0.1}]}
  span.30: {<<: *tendon, member: deck, count: 4, path: [{at: x_mid - 30 m, bottom: 0.1}, {at: x_mid + 30 m, bottom: 0.1}]}
  span.35: {<<: *tendon, member: deck, count: 4, path: [{at: x_mid - 35 m, bottom: 0.1}, {at: x_mid + 35 m, bottom: 0.1}]}

# What no stage names, the piers, the pier heads and the approach spans, exists from the first.
stages:
  - {name: piers, day: 4, apply: G, stress: head}
  - {name: cantilevers, day: 123}
  - name: closure
    day: 130
    age: 4
    activate: [{member: deck, from: 63, to: 64}, {member: deck, from: 232, to: 234}, {member: deck, from: 402, to: 403}]
    remove_supports: [deck.1, deck.6]
    stress: span
  - {name: completion, day: 137, apply: SDL}
  - {name: year_1, day: 1 year}
  - {name: year_40, day: 40 years}
  - {name: year_100, day: 100 years}

load_cases:
  G: {description: self-weight, loads: [{type: self_weight}]}
  SDL: {description: 'surfacing, railings and edge beams', loads: [{type: line, member: deck, qz: -g_deck}]}
  T: {thermal: {from: air, deck: deck, uniform: [P3, P4]}}
  Wz: {action: wind, reversible: true, description: 'wind, vertical', loads: [{type: line, member: deck, qz: -wind.w_z}]}
  Wy:
    action: wind
    reversible: true
    description: wind, across
    loads:
      - {type: line, member: deck, to: 28, qy: wind.q_p * 1.4 * 2.62 m}
      - {type: line, member: deck, from: 28, to: 63, qy: wind.q_p * 1.7 * 3.1 m}
      - {type: line, member: deck, from: 63, to: 408, qy: wind.w_across}
      - {type: line, member: deck, from: 408, qy: wind.q_p * 1.7 * 3.1 m}
  Wz_traffic: {action: wind, reversible: true, description: 'wind with traffic, vertical', loads: [{type: line, member: deck, qz: -wind.w_z_traffic}]}
  Wy_traffic:
    action: wind
    reversible: true
    description: wind with traffic, across
    loads:
      - {type: line, member: deck, to: 28, qy: wind.q_p_traffic * 1.4 * 2.62 m}
      - {type: line, member: deck, from: 28, to: 63, qy: wind.q_p_traffic * 1.7 * 3.1 m}
      - {type: line, member: deck, from: 63, to: 408, qy: wind.q_p_traffic * 2.3 * 7.1 m}
      - {type: line, member: deck, from: 408, qy: wind.q_p_traffic * 1.7 * 3.1 m}

traffic:
  Bk10: {description: use class Bk10/50, along: deck, vehicle: Bk10, carriageway: [-3.5, 3.5], braking: {at: [x_3, x_4], side: false}}

exclusive:
  - [[Wz, Wy], [Bk10, Wz_traffic, Wy_traffic]]

damage:
  rust_3: &rust
    member: P3
    to: h_pier / 3
    description: spalling on the lower third; the loss of bars was never measured, so the scenarios set it
    bars: {outer: d_bars, outer_back: 'max(d_bars, d_face)', outer_ahead: d_bars}
    cover: d_cover
  rust_4: {<<: *rust, member: P4, bars: {outer: d_bars, outer_back: d_bars, outer_ahead: 'max(d_bars, d_face)'}}

points:
  pier_3: {member: P3, at: 0}
  pier_4: {member: P4, at: 0}
  axis_3: {member: deck, at: x_3}
  axis_4: {member: deck, at: x_4, before: true}
  midspan: {member: deck, at: x_mid}

checks:
  girder:
    type: concrete
    title: Girder
    <<: &arms {member: deck, from: x_3 - 45 m, to: x_4 + 45 m}
    except: [[x_3 - 2.5 m, x_3 + 2.5 m], [x_4 - 2.5 m, x_4 + 2.5 m]]
    criteria: bending
    effective_width: {sagging: 56.6 m, hogging: 73 m}
  webs:
    type: concrete
    title: 'Girder, beyond d from the piers'
    <<: *arms
    except: [[x_3 - 12.2 m, x_3 + 12.2 m], [x_4 - 12.2 m, x_4 + 12.2 m]]
    criteria: shear
    sloping_chord: true
  piers:
    type: concrete
    title: Main pier
    members: [P3, P4]
    each_axis: true
    criteria: [bending, bending_y, bending_z, slenderness]
    slenderness: {phi: 2.411, y: {k1: 0.1, k2: 0.1, sway: false, r_m: -0.1}, z: {k1: 0.1, k2: k_top}}
  cracks: &cracks
    type: concrete
    title: Main pier in service
    members: [P3, P4]
    criteria: crack_width
    crack_width: {limit: 0.2 mm, cover: 50 mm, spacing: 290 mm}   # the corner bars are lumped, so their cover would be wrong
  cracks_along:
    <<: *cracks
    title: Pier 3 in service, without the wind across the bridge
    members: P3
    crack_width: 0.2 mm
    only: [permanent, prestress, creep, shrinkage, temperature, Bk10, Wz, Wz_traffic]
  side_spans: {type: not_checked, title: 'The girder further than 45 m landward of the main piers, and the other piers', reason: their tendons and bars are not known}
  torsion: {type: not_checked, title: 'Torsion of the girder, shear in its flanges, and shear in the piers', reason: the transverse reinforcement is not known}
  pier_wind: {type: not_checked, title: Wind on the piers themselves, reason: 'it is left out as in the publication, and would add to their moment across the bridge'}
  erection: {type: not_checked, title: Capacity during construction, reason: the bridge is standing}
  bearings: {type: not_checked, title: Bearings, reason: 'their places are assumed, and so placed those at both ends can lift'}
  other: {type: not_checked, title: 'Foundations, fatigue and accidental loads', reason: they are outside this classification}

condition:
  - {date: 1992, part: Piers, finding: 'Cover 34–70 mm, against 50 specified. Chlorides average 0.20 % of the concrete''s weight, against a limit of 0.05 %.'}
  - {date: 1992, part: Main span, finding: 'Cover 15–39 mm, against 30 specified. Carbonation to 10 mm.'}
  - {date: 2006, part: Piers, finding: Delamination and spalling on the lower third of both main piers. No corrosion in the girder.}
  - {date: 2012, part: Pier 4, finding: '2.5 m² spalled with corroded bars, and a vertical crack of 3 m in the east corner.'}

report:
  text:
    summary: >
      Under Bk10/50, the main span's girder {{ checks.girder.verdict }} in bending and {{ checks.webs.verdict }} in shear, and the deck's overhang
      {{ checks.overhang.verdict }}. In bending along the bridge, pier 3 {{ checks.piers.P3.bending_y.verdict }} and pier 4
      {{ checks.piers.P4.bending_y.verdict }}; without their cover, that bending and their slenderness allow the piers a loss of {{ limits.rust }} of their outer bars.
      Under full wind across the bridge, **pier 3 {{ checks.piers.P3.bending_z.verdict }} and pier 4 {{ checks.piers.P4.bending_z.verdict }}**, the
      latter at a utilisation of {{ checks.piers.P4.bending_z.utilisation }} about that axis alone, before any corrosion is counted. The publication
      left that check out. {{ if checks.piers.P4.bending_z fails }}Full wind acts without traffic, so no lower use class helps.{{ end }}
    basis: |
      The bridge is 543 m long; the 449 m from axis 0 to the joint beyond axis 6 are one structure. Its box girder was built
      as balanced cantilevers from the two main piers. Sea spray, a water–cement ratio of 0.52 and thin cover have let
      chlorides reach the piers' bars. The question is whether the bridge still carries Bk10/50.

      **The plan is straightened.** The real approaches curve, but their plan is not known, so the model lacks the torsion and the
      centrifugal forces that go with the curves. The frame follows the girder's centroid, which rises {{ arch.f }} from the piers to midspan and so acts as an arch. It is
      built stage by stage, and followed for 100 years of creep, shrinkage and relaxation. Sections are uncracked in the analysis.
      The piers are first taken as intact; the scenarios then corrode them.
    scenarios: |
      The publication does not say how it applied the self-weight and the prestress. Its moments are reproduced by loading the finished
      frame in one step, so we infer that it did that. One step takes the moment over the piers in set a from
      {{ combinations.a.points.axis_3.My.min }} by stages to {{ one_step: combinations.a.points.axis_3.My.min }}, as
      creep does not move all of the cantilevers' moment to the span.

      The scenario *As published* also takes its factors, its surfacing of 17.5 kN/m and its substitute vehicle. It leaves
      out shear strain, as the published moments fit a frame without it. It also lacks the publication's small creep
      moments, which helped the piers: pier 4 is then used to {{ published: checks.piers.P4.bending_y.utilisation }} along the bridge, where
      the publication found it just within its limit.
      The comparisons set the published figures beside those computed here, and say where they erred.
    conclusion: |
      - **Wind across the bridge** governs. {{ expect checks.piers.P4.bending_z fails }} It is taken on a depth of 7.1 m along all the cantilevers, which is generous, so
        a study of the wind at the site and of the true depths comes before any strengthening. The same wind opens cracks
        of {{ checks.cracks.P4.crack_width.w_k | mm }} in the piers, against a limit of 0.2 mm.
      - **Along the bridge**, pier 3 is used to {{ checks.piers.P3.bending_y.utilisation }}, and to
        {{ corrosion/F: checks.piers.P3.bending_y.utilisation }} without its cover and outer bars. Without cover, the loss of outer bars
        that the piers can take in that bending and in slenderness is {{ limits.rust }}. Under the publication's larger moment,
        pier 4 would reach its limit at a loss of {{ limits.published_pair }}.
      - The **girder** is used to {{ checks.girder.bending.utilisation }} in bending and {{ checks.webs.shear.utilisation }} in shear.
        The latter counts on the sloping bottom slab, and on the links at the piers continuing all along.
      - The **overhang** is used to {{ checks.overhang.shear.utilisation }} in shear, with a whole axle on one wheel and no links.
      - The loss of bars should be measured, and the contaminated concrete replaced.
  references:
    - Assessment of Herøy bridge. Thesis, Norwegian University of Science and Technology (NTNU), 2016.
    - Statens vegvesen, handbooks R412 and N400.
