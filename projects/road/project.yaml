# An invented road bridge: two steel plate girders over two spans, under a concrete deck without composite action.
# It shows a load classification to handbook R412, and the verdict on a one-off transport.
spenn: 1
project:
  title: Two-span steel road bridge
  subtitle: Load classification, and the passage of a transformer
  number: EX-05
  built: 1968
  notice: A worked example of an invented bridge.
  revisions:
    - {revision: A, description: Worked example}

rules: {combinations: R412}

parameters:
  s: {value: 4.0 m, description: distance between the girders}
  b: {value: 7.5 m, description: width of the deck}
  t_asphalt: {value: 80 mm, description: surfacing, assumed: not measured}
  d_web: {value: 1 mm, description: loss of web by the leaking joint, assumed: estimated from photographs}

actions:
  deck:
    type: layers
    width: b / 2
    layers:
      - {name: asphalt, thickness: t_asphalt, unit_weight: 25}
      - {name: concrete slab, thickness: 220 mm, unit_weight: 25}

materials:
  steel: {type: steel, grade: St 52}

sections:
  plate_girder: {material: steel, shape: welded_i, h: 1200 mm, b: 400 mm, tw: 16 mm, tf: 25 mm}

girders:
  north: {start: [0, s / 2, 0], spans: [20, 24], section: plate_girder}
  south: {start: [0, -s / 2, 0], spans: [20, 24], section: plate_girder}

supports:
  north.0: &fixed {fix: [ux, uy, uz, rx]}
  north.1: &sliding {fix: [uy, uz, rx]}
  north.2: *sliding
  south.0: *fixed
  south.1: *sliding
  south.2: *sliding

damage:
  joint: {member: north, to: 2 m, web: d_web, description: rust under the leaking joint}

load_cases:
  G:
    description: girders, deck and railings
    loads:
      - {type: self_weight}
      - {type: line, members: [north, south], qz: -(deck.g_line + 1 kN/m)}

traffic:
  road: {description: two lanes, along: [north, south], distribution: lever_rule, carriageway: [-3.25, 3.25], vehicle: Bk10}

transports:
  transformer:
    description: 'a low-loader, alone and in the middle of the road'
    along: [north, south]
    vehicle: {axles: [70, 110, 110, 120, 120, 120, 120, 120], spacings: [3.6, 1.4, 7.0, 1.5, 1.5, 1.5, 1.5], track: 2.0}

points:
  pier: {member: north, at: 20}
  span: {member: north, at: 34}

checks:
  north: {type: steel, title: North girder, member: north, restraint_top: continuous, restraint_bottom: 4 m, C1: 1.3, support_stiffeners: non_rigid}
  south: {type: not_checked, title: South girder, member: south, reason: 'it equals the north girder, without its damage'}
  slab: {type: not_checked, title: Deck slab, reason: its reinforcement is not known}

report:
  text:
    basis: >
      Two welded girders, {{ s }} apart, carry a concrete slab without shear connectors. The slab holds their top flanges,
      and cross-frames hold the bottom flanges at every 4 m.
