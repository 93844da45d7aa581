# Added to projects/soma by its test. `published` holds the study's figure, or that of an independent model where it gave none.
scenarios:
  fine:
    set: &plain {mesh: 0.5 m, models.shell.shells.deck.about: top, calculations: {}, models.beam.traffic: {}, models.shell.traffic: {}, models.beam.exclusive: [], models.shell.exclusive: [], models.beam.checks: {}, models.shell.checks: {}}
    checks: []
  moved:
    set:
      <<: *plain
      mesh: 1 m
      models.beam.girders.deck.nodes: {wheel: x_a, a: x_2 - 1 m, b: x_2 - 0.5 m}
      # The study's beam leaves the end blocks unheated, which shows only in their own rotation.
      models.beam.load_cases.LC3.loads.1.from: x_S
      models.beam.load_cases.LC3.loads.1.to: L - x_S
      models.shell.nodes: {tip: [x_a + 0.25 m, -2.5, 0], edge: [x_A, -2.5, 0]}
    checks: []
comparisons:
  centroid:
    title: Axial forces in the beam, and shell moments about the centroid
    rows:
      - {id: B17 1.1 LC1, what: N, published: -12.1 kN, computed: models.beam.load_cases.LC1.points.C.N, scenario: moments/1.1}
      - {id: S17 1.1 LC1, what: My, published: 224.6 kNm, computed: models.shell.load_cases.LC1.points.C.My, scenario: moments/1.1}
      - {id: B17 1.1 LC2, what: N, published: -10.3 kN, computed: models.beam.load_cases.LC2.points.C.N, scenario: moments/1.1}
      - {id: S17 1.1 LC2, what: My, published: 102.8 kNm, computed: models.shell.load_cases.LC2.points.C.My, scenario: moments/1.1}
      - {id: B17 1.1 LC3, what: N, published: -109.1 kN, computed: models.beam.load_cases.LC3.points.C.N, scenario: moments/1.1}
      - {id: S17 1.1 LC3, what: My, published: 402.5 kNm, computed: models.shell.load_cases.LC3.points.C.My, scenario: moments/1.1}
      - {id: B17 2.2 LC1, what: N, published: -54.4 kN, computed: models.beam.load_cases.LC1.points.C.N, scenario: moments/2.2}
      - {id: S17 2.2 LC1, what: My, published: 838.8 kNm, computed: models.shell.load_cases.LC1.points.C.My, scenario: moments/2.2}
      - {id: B17 2.2 LC2, what: N, published: -62.7 kN, computed: models.beam.load_cases.LC2.points.C.N, scenario: moments/2.2}
      - {id: S17 2.2 LC2, what: My, published: 382.7 kNm, computed: models.shell.load_cases.LC2.points.C.My, scenario: moments/2.2}
      - {id: B17 2.2 LC3, what: N, published: -190.5 kN, computed: models.beam.load_cases.LC3.points.C.N, scenario: moments/2.2}
      - {id: S17 2.2 LC3, what: My, published: 359.4 kNm, computed: models.shell.load_cases.LC3.points.C.My, scenario: moments/2.2}
      - {id: B17 3.0 LC1, what: N, published: -116.0 kN, computed: models.beam.load_cases.LC1.points.C.N, scenario: moments/3.0}
      - {id: S17 3.0 LC1, what: My, published: 1534.9 kNm, computed: models.shell.load_cases.LC1.points.C.My, scenario: moments/3.0}
      - {id: B17 3.0 LC2, what: N, published: -139.3 kN, computed: models.beam.load_cases.LC2.points.C.N, scenario: moments/3.0}
      - {id: S17 3.0 LC2, what: My, published: 689.0 kNm, computed: models.shell.load_cases.LC2.points.C.My, scenario: moments/3.0}
      - {id: B17 3.0 LC3, what: N, published: -237.1 kN, computed: models.beam.load_cases.LC3.points.C.N, scenario: moments/3.0}
      - {id: S17 3.0 LC3, what: My, published: 333.3 kNm, computed: models.shell.load_cases.LC3.points.C.My, scenario: moments/3.0}
  mesh:
    title: The study's mesh test
    rows:
      - {id: S18 span, what: My, published: 511 kNm, computed: models.shell.load_cases.LC1.points.span.My, scenario: fine}
      - {id: S18 axis2, what: My, published: -1389 kNm, computed: models.shell.load_cases.LC1.points.axis2.My, scenario: fine}
      - {id: S18 C, what: My, published: 819 kNm, computed: models.shell.load_cases.LC1.points.C.My, scenario: fine}
  movements:
    title: Displacements and rotations
    rows:
      - {id: B19a, what: rotation at the bearing, published: 0.194 mrad, computed: abs(models.beam.load_cases.LC3.displacements.deck.1.ry), scenario: moved}
      - {id: B19b, what: end movement, published: 4.3 mm, computed: abs(models.beam.load_cases.LC3.displacements.deck.1.ux), scenario: moved}
      - {id: B19c, what: deflection, published: 0.73 mm, computed: -models.beam.load_cases.LC5.members.deck.uz.min, scenario: moved}
      - {id: B19d, what: twist, published: 0.26 mrad, computed: models.beam.load_cases.LC5.displacements.deck.wheel.rx, scenario: moved}
      - {id: B19e, what: greatest slope, published: 0.21 mrad, computed: 'max(abs(models.beam.load_cases.LC5.displacements.deck.1.ry), abs(models.beam.load_cases.LC5.displacements.deck.a.ry), abs(models.beam.load_cases.LC5.displacements.deck.b.ry), abs(models.beam.load_cases.LC5.displacements.deck.2.ry))', scenario: moved}
      - {id: S20a, what: deflection, published: 1.4 mm, computed: -models.shell.load_cases.LC5.displacements.tip.uz, scenario: moved}
      - {id: S20b, what: twist, published: 0.39 mrad, computed: models.shell.load_cases.LC5.displacements.tip.rx, scenario: moved}
      - {id: S20c, what: rotation across, published: 0.52 mrad, computed: models.shell.load_cases.LC3.displacements.edge.rx, scenario: moved}
