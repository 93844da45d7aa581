# What corrosion, the steel grade and the doubtful inputs do to the verdict.
scenarios:
  corrosion:
    title: Corrosion and steel grade
    sweep:
      corrosion: &cases
        case 1: {}
        case 2: {d_flange: 5 %, d_web: 2.5 %}
        case 3: {d_flange: 15 %, d_web: 7.5 %}
        case 4: {d_flange: 41 %, d_web: 15 %}
      materials.steel.fy: [235 MPa, 275 MPa, 355 MPa]
    checks: [girders.HE650.bending, girders.HE900.bending, girders.DIMEL100.bending, girders.HE650.lateral_buckling, girders.HE900.lateral_buckling]
  elastic:
    title: Corrosion, with the elastic resistance
    set:
      models.girders.checks.DIMEL100.resistance: elastic
      models.girders.checks.HE650.resistance: elastic
      models.girders.checks.HE900.resistance: elastic
    sweep: {corrosion: *cases}
    checks: [girders.HE650.bending, girders.HE900.bending, girders.DIMEL100.bending, girders.HE650.shear, girders.DIMEL100.shear, girders.DIMEL100.shear_buckling]
  thin_asphalt:
    title: Half the asphalt on the footway
    set: {t_asphalt_foot: 60 mm}
    checks: &footway [girders.HE650.bending, girders.HE650.lateral_buckling, girders.HE900.bending, girders.HE900.lateral_buckling]
  no_wind:
    title: No wind with the crowd, as N400 allows
    set: {models.girders.exclusive: [[traffic, crowd, snow, wind]]}
    checks: *footway
  handed_down:
    title: The footway girders loaded by the cross-beam's reactions
    set:
      models.girders.load_cases.Q.loads.2.qz: -models.crossbeam.traffic.crowd.reactions.beam.1.Fz.max / s_beams
      models.girders.traffic.V650.share: models.crossbeam.traffic.footway.reactions.beam.1.Fz.max * wheel.n_2 / 80 kN
      models.girders.traffic.V900.share: models.crossbeam.traffic.footway.reactions.beam.1.Fz.max * wheel.n_2 / 80 kN
    checks: *footway
  dispersal:
    title: The angle at which a wheel spreads through the planks
    sweep: {actions.wheel.angle: [15 deg, 30 deg, 45 deg]}
    checks: [crossbeam.beam.bending, crossbeam.beam.shear]
    results: {b_2: wheel.b_2, n_2: wheel.n_2}
  sharing:
    title: One cross-beam fewer under a wheel
    set: {actions.wheel.n_2: 2}
    checks: [crossbeam.beam.bending, crossbeam.beam.shear]
  inner_spans:
    title: Planks that do not end under a wheel
    set:
      models.road_planks.checks.plank: &inner {type: timber, member: plank, from: 1.25, to: 1.75, kmod: k_timber}
      models.footway_planks.checks.plank: *inner
    checks: [road_planks.plank.bending, road_planks.plank.shear, footway_planks.plank.bending, footway_planks.plank.shear]
  thin_pad:
    title: A pad of 29 mm
    set: {models.bearing.checks.pad.thickness: 29 mm}
    checks: bearing.pad.movement

limits:
  rust:
    title: How much flange may the footway girders lose, if they are of S275?
    set: {materials.steel.fy: 275 MPa}
    vary: d_flange
    from: 0.1 %
    to: 40 %
  rust_road:
    title: How much flange may the road girders lose?
    vary: d_flange
    from: 0.1 %
    to: 60 %
    checks: [girders.DIMEL80, girders.DIMEL100]

acknowledge:
  - {warning: limit, at: limits.rust_road, reason: this search is about the road girders alone; the footway girders have their own}
