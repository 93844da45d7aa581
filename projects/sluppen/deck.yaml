# The timber: planks, cross-beams and railing.
sections:
  road_plank: {material: C24, shape: rectangle, b: 223 mm, h: t_road}
  footway_plank: {material: C24, shape: rectangle, b: 148 mm, h: t_foot}
  crossbeam: {material: T21, shape: rectangle, b: 98 mm, h: 198 mm}
  outrigger: {material: T21_crept, shape: rectangle, b: 48 mm, h: 198 mm}
  post: {material: C24_crept, shape: rectangle, b: 148 mm, h: 148 mm}
  brace: {material: C24_crept, shape: rectangle, b: 148 mm, h: 98 mm}

models:
  # A wheel covers a square of side b_1, and each plank takes the part that its width covers.
  road_planks: &planks
    title: Planks of the carriageway
    girders:
      plank: {spans: [s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams], section: road_plank}
    supports: &twelve_spans
      plank.0: {fix: [ux, uy, uz, rx]}
      plank.1: &pin {fix: [uy, uz, rx]}
      plank.2: *pin
      plank.3: *pin
      plank.4: *pin
      plank.5: *pin
      plank.6: *pin
      plank.7: *pin
      plank.8: *pin
      plank.9: *pin
      plank.10: *pin
      plank.11: *pin
      plank.12: *pin
    load_cases:
      G: {loads: [{type: self_weight}, {type: line, member: plank, qz: -road.g_1 * 223 mm}]}
      W: {action: wind, loads: [{type: line, member: plank, qz: -wind.q_z * 223 mm}]}
    traffic:
      wheel: {along: plank, vehicle: {axles: [40]}, contact: wheel.b_1, share: 223 mm / wheel.b_1}
    checks:
      plank: {type: timber, title: Carriageway plank, member: plank, kmod: k_timber}
      seat: &seat
        type: timber_bearing
        title: Plank on the cross-beams
        supports: [plank.0, plank.1, plank.2, plank.3, plank.4, plank.5, plank.6, plank.7, plank.8, plank.9, plank.10, plank.11, plank.12]
        length: {value: 98 mm / 2, assumed: two planks may end on any cross-beam}
        kmod: k_timber

  footway_planks:
    <<: *planks
    title: Planks of the footway
    girders:
      plank: {spans: [s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams, s_beams], section: footway_plank}
    load_cases:
      G: {loads: [{type: self_weight}, {type: line, member: plank, qz: -footway.g_1 * 148 mm}]}
      W: {action: wind, loads: [{type: line, member: plank, qz: -wind.q_z * 148 mm}]}
    traffic:
      wheel: {along: plank, vehicle: {axles: [40]}, contact: wheel.b_1, share: 148 mm / wheel.b_1}
    checks:
      plank: {type: timber, title: Footway plank, member: plank, kmod: k_timber}
      seat: *seat

  # Distances count from the north tip. The railings stand at 0.795, 3.470 and 9.645 m.
  crossbeam:
    title: Cross-beam
    girders:
      beam: {spans: [2.10, 2.24, 2.30, 2.30, 1.50], section: crossbeam}
    supports:
      beam.1: {fix: [ux, uy, uz, rx]}
      beam.2: *pin
      beam.3: *pin
      beam.4: *pin
    load_cases:
      G:
        assumed: the places of the railings are fitted to the published reactions
        loads:
          - {type: self_weight}
          - {type: line, member: beam, from: 0.795, to: 3.470, qz: -(footway.g_1 + footway.g_2) * s_beams}
          - {type: line, member: beam, from: 3.470, to: 9.645, qz: -(road.g_1 + road.g_2) * s_beams}
          - {type: point, member: beam, at: 0.795, Fz: -0.34}
          - {type: point, member: beam, at: 3.470, Fz: -0.545}
          - {type: point, member: beam, at: 9.645, Fz: -0.39}
      W: {action: wind, loads: [{type: line, member: beam, from: 0.795, to: 9.645, qz: -wind.q_z * s_beams}]}
    traffic:
      crowd: {along: beam, action: crowd, from: 0.795, to: 9.645, vehicle: {udl: q_crowd * s_beams}}
      footway: {description: the service vehicle on the footway, across: beam, from: 0.91, to: 3.36, vehicle: service_vehicle, share: 1 / wheel.n_2}
      road: {description: the service vehicle on the carriageway, across: beam, from: 3.58, to: 9.53, vehicle: service_vehicle, share: 1 / wheel.n_2}
    exclusive:
      - [crowd, footway, road]
    points:
      footway_root: {member: beam, at: 2.10, before: true}
      road_root: {member: beam, at: 8.94}
    checks:
      beam: {type: timber, title: Cross-beam, member: beam, kmod: k_timber, restraint_top: continuous, restraint_bottom: 2.3 m}
      seat: {type: timber_bearing, title: Cross-beam on the girders, supports: [beam.1, beam.2, beam.3, beam.4], length: 300 mm, overhang: 1 m, kmod: k_timber}
      sag: {type: deflection, title: Cross-beam under traffic, member: beam, from: 2.10, to: 8.94, ratio: 350, only: [traffic, crowd], creep: false, clause: N400 3.5}

  railing:
    title: Railing
    nodes: {tip: [0, 0, 0], foot: [0.625, 0, 0], knee: [0.625, 0, 0.700], top: [0.625, 0, 1.220]}
    members:
      outrigger: {from: tip, to: foot, section: outrigger}
      post: {from: foot, to: knee, section: post}
      head: {from: knee, to: top, section: post}
      brace: {from: tip, to: knee, section: brace, releases: {start: [My]}}
    supports:
      foot: {fix: [ux, uy, uz, rx, ry, rz]}
    load_cases:
      G: {loads: [{type: self_weight}]}
      H: {action: variable, description: people leaning on the rail, loads: [{type: point, node: top, Fx: -railing.F_post}]}
    combinations:
      unfactored: {factors: {G: 1, H: 1}, clause: N101 4.5.2}
    checks:
      frame:
        type: timber
        title: Railing
        members: [outrigger, post, head, brace]
        combinations: unfactored
        kmod: k_timber
        restraint_top: 0.625 m
        restraint_bottom: 0.625 m
        buckling_length_y: 0.94 m
        buckling_length_z: 1.88 m
