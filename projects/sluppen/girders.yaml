# The steel: one girder of each type, and the most loaded bearing.
parameters:
  b_road: {value: 2.30 m, description: tributary width of a road girder}
  b_foot: {value: 2.62 m, description: tributary width of a footway girder}
  k_road: {value: 1 - 1.3 m / (2 * b_road), description: 'share of the service vehicle on a road girder, with a wheel over it'}
  k_foot: {value: 1, description: share of the service vehicle on a footway girder}
  n_bays: {value: 6, description: bays between the restraints of a top flange, assumed: as seen on site; the drawings show four}
  d_flange: {value: 0 %, description: loss of thickness in the flanges}
  d_web: {value: 0 %, description: loss of thickness in the webs}

sections:
  # The obsolete DIMEL profiles are replaced by the nearest HE-A.
  DIMEL80: {material: steel, shape: profile, name: HE 800 A}
  DIMEL100: {material: steel, shape: profile, name: HE 1000 A}
  HE650: {material: steel, shape: profile, name: HE 650 A}
  HE900: {material: steel, shape: profile, name: HE 900 A}

models:
  girders:
    title: Steel girders
    girders:
      DIMEL80: {start: [0, 0, 0], spans: [16.19], section: DIMEL80}
      DIMEL100: {start: [0, 2.3, 0], spans: [19.06], section: DIMEL100}
      HE650: {start: [0, 4.6, 0], spans: [17.65], section: HE650}
      HE900: {start: [0, 6.9, 0], spans: [22.25], section: HE900}
    supports:
      DIMEL80.0: &fixed {fix: [ux, uy, uz, rx]}
      DIMEL80.1: &sliding {fix: [uy, uz, rx]}
      DIMEL100.0: *fixed
      DIMEL100.1: *sliding
      HE650.0: *fixed
      HE650.1: *sliding
      HE900.0: *fixed
      HE900.1: *sliding
    damage:
      rust: {members: [DIMEL80, DIMEL100, HE650, HE900], flange: d_flange, web: d_web, description: set by the scenarios}
    load_cases:
      G:
        description: own weight, deck and railings
        loads:
          - {type: self_weight}
          - {type: line, members: &road [DIMEL80, DIMEL100], qz: -(road.g * b_road + g_rails / 3)}
          - {type: line, members: &foot [HE650, HE900], qz: -(footway.g * b_foot + g_rails / 3)}
      Q:
        action: crowd
        description: crowd
        loads:
          - {type: line, members: *road, qz: -q_crowd * b_road}
          - {type: line, members: *foot, qz: -q_crowd * b_foot}
      W:
        action: wind
        description: wind, downward
        loads:
          - {type: line, members: *road, qz: -wind.q_z * b_road}
          - {type: line, members: *foot, qz: -wind.q_z * b_foot}
      S:
        action: snow
        description: snow
        loads:
          - {type: line, members: *road, qz: -snow.s * b_road}
          - {type: line, members: *foot, qz: -snow.s * b_foot}
    traffic:
      V80: {along: DIMEL80, vehicle: service_vehicle, share: k_road}
      V100: {along: DIMEL100, vehicle: service_vehicle, share: k_road}
      V650: {along: HE650, vehicle: service_vehicle, share: k_foot}
      V900: {along: HE900, vehicle: service_vehicle, share: k_foot}
    exclusive:
      - [traffic, crowd, snow]
      - [wind, snow]
    points:
      DIMEL80: {member: DIMEL80, at: 16.19 / 2}
      DIMEL100: {member: DIMEL100, at: 19.06 / 2}
      HE650: {member: HE650, at: 17.65 / 2}
      HE900: {member: HE900, at: 22.25 / 2}
    checks:
      DIMEL80: {type: steel, title: DIMEL 80, member: DIMEL80, shear_resistance: elastic, restraint_top: 16.19 m / n_bays}
      DIMEL100: {type: steel, title: DIMEL 100, member: DIMEL100, shear_resistance: elastic, restraint_top: 19.06 m / n_bays}
      HE650: {type: steel, title: HE 650 A, member: HE650, shear_resistance: elastic, restraint_top: 17.65 m / n_bays}
      HE900: {type: steel, title: HE 900 A, member: HE900, shear_resistance: elastic, restraint_top: 22.25 m / n_bays}
      sag: {type: deflection, title: Deflection under traffic, members: &all [DIMEL80, DIMEL100, HE650, HE900], ratio: 350, only: [traffic, crowd], clause: N400 3.5}
      vibration: {type: frequency, title: Vibration, members: *all}

  # Sixteen fixed pads share the wind and the crowd's braking; two share the vehicle's.
  bearing:
    title: Fixed bearing of an HE 900 A
    nodes: {pad: [0, 0, 0]}
    supports:
      pad: {fix: [ux, uy, uz, rx, ry, rz]}
    load_cases:
      G: {loads: [{type: point, node: pad, Fz: -models.girders.load_cases.G.reactions.HE900.0.Fz}]}
      Q: {action: crowd, loads: [{type: point, node: pad, Fz: -models.girders.load_cases.Q.reactions.HE900.0.Fz}]}
      B: {action: braking, loads: [{type: point, node: pad, Fx: 'max(braking.Q_crowd / 16, braking.Q_vehicle / 2)', Fy: braking.Q_side / 2}]}
      W: {action: wind, loads: [{type: point, node: pad, Fx: wind.F_along / 16, Fy: wind.F_across / 16, Fz: -models.girders.load_cases.W.reactions.HE900.0.Fz}]}
    checks:
      pad:
        type: pad
        title: Elastomeric pad
        support: pad
        length: 250 mm
        width: 300 mm
        thickness: {value: 37 mm, assumed: 'the whole thickness is taken as elastomer, as the layering is not known'}
        max_load: {value: 1608 kN, assumed: from a catalogue pad of this size}
      cap: {type: bearing_pressure, title: Concrete cap, support: pad, length: 250 mm, width: 300 mm, assumed: the load does not spread}
