# The comparison of the two models: the steel that each load case needs alone, and how it all changes with L/B.
# As in the study, the loads have no factors, the strengths are design strengths, and there is no minimum steel.
calculations:
  beam1: &beam
    type: beam_steel
    member: beam.deck
    loads: LC1
    material: B500
    top: a_bars
    bottom: a_bars
    cot_theta: cot_T
    minimum_steel: false
    sections: {A: x_node, B: x_Br, C: x_C}
  shell1: &shell
    type: slab_steel
    slab: shell.deck
    loads: LC1
    material: B500
    depth: a_bars
    minimum_steel: false
    leave_out: [{at: [x_2, 0], distance: 0.333 m}, {at: [x_3, 0], distance: 0.333 m}]
    sections: {A: x_A, B: x_Br, C: x_C}
    transverse_length: 3 m
  beam2: {<<: *beam, loads: LC2, sections: &main {B: x_Br, C: x_C}}
  shell2: {<<: *shell, loads: LC2, sections: *main}
  beam3: {<<: *beam, loads: LC3, sections: &side {B1m: x_2 - 1 m, B: x_Bl, C: x_C}}
  shell3: {<<: *shell, loads: LC3, sections: *side}
  beam4: {<<: *beam, loads: LC4, sections: *main}
  shell4: {<<: *shell, loads: LC4, sections: *main}
  beam5: {<<: *beam, loads: LC5, sections: {A: x_node, C: x_C}}
  shell5: {<<: *shell, loads: LC5, sections: {A: x_A, C: x_C}}

# A deviation is 1 - beam / shell, so it is negative where the beam gives more.
scenarios:
  steel:
    title: Deviation of the beam's longitudinal steel from the shell's
    # The study's mesh, and none of the design's traffic.
    assumed: 'the truck''s place at L/B = 1.1 and 1.5, the beam''s node at A-A, and the rule that gives the shell 20 % of its main steel across, are all fitted to the published results'
    set:
      <<: &study {mesh: 1 m, models.beam.traffic: {}, models.shell.traffic: {}, models.beam.exclusive: [], models.shell.exclusive: [], models.beam.checks: {}, models.shell.checks: {}}
      calculations.serves:
        type: sheet
        title: Whether a beam model serves
        values:
          d_1: abs(1 - models.beam.load_cases.LC1.points.Br.My / models.shell.load_cases.LC1.points.Br.My)
          d_2: abs(1 - models.beam.load_cases.LC1.points.C.My / models.shell.load_cases.LC1.points.C.My)
          d_3: abs(1 - models.beam.load_cases.LC2.points.Br.My / models.shell.load_cases.LC2.points.Br.My)
          d_4: abs(1 - models.beam.load_cases.LC2.points.C.My / models.shell.load_cases.LC2.points.C.My)
          d_M: {value: 'max(d_1, d_2, d_3, d_4)', unit: '%'}
          d_A: {value: '1 - min(beam1.A_s_top_B / shell1.A_sl_top_B, beam2.A_s_top_B / shell2.A_sl_top_B, beam3.A_s_bottom_B / shell3.A_sl_bottom_B)', unit: '%'}
          eta: 'max(d_M / d_M_max, d_A / d_A_max)'
    sweep: &ratios
      L/B:
        '1.1': {s_1: 5.5 m, s_2: 8 m, x_a: x_1 + 3.41 m, x_node: x_1 + 2.95 m}
        '1.5': {s_1: 7.5 m, s_2: 10.9 m, x_a: x_1 + 5.66 m, x_node: x_1 + 3.95 m}
        '2.2': {}
        '3.0': {s_1: 15 m, s_2: 21.8 m, x_a: x_1 + 11.623 m, x_node: x_1 + 7.7 m}
    against: ratio
    checks: []
    results:
      ratio: &ratio {value: s_1 / B, description: L/B}
      LC1_B: {value: 1 - beam1.A_s_top_B / shell1.A_sl_top_B, unit: '%', description: 'LC1, B-B, top'}
      LC1_C: {value: 1 - beam1.A_s_bottom_C / shell1.A_sl_bottom_C, unit: '%', description: 'LC1, C-C, bottom'}
      LC2_B: {value: 1 - beam2.A_s_top_B / shell2.A_sl_top_B, unit: '%', description: 'LC2, B-B, top'}
      LC2_C: {value: 1 - beam2.A_s_bottom_C / shell2.A_sl_bottom_C, unit: '%', description: 'LC2, C-C, bottom'}
      LC3_B: {value: 1 - beam3.A_s_bottom_B / shell3.A_sl_bottom_B, unit: '%', description: 'LC3, B-B, bottom'}
      LC3_C: {value: 1 - beam3.A_s_bottom_C / shell3.A_sl_bottom_C, unit: '%', description: 'LC3, C-C, bottom'}
      LC4_B: {value: 1 - beam4.A_s_top_B / shell4.A_sl_top_B, unit: '%', description: 'LC4, B-B, top'}
      LC4_C: {value: 1 - beam4.A_s_bottom_C / shell4.A_sl_bottom_C, unit: '%', description: 'LC4, C-C, bottom'}
      LC5_C: {value: 1 - beam5.A_s_top_C / shell5.A_sl_top_C, unit: '%', description: 'LC5, C-C, top'}
  moments:
    title: Deviation of the beam's moments from the shell's, both about the centroid
    set: &forces {<<: *study, calculations: {}}
    sweep: *ratios
    against: ratio
    checks: []
    results: &moments
      ratio: *ratio
      LC1_B: {value: 1 - models.beam.load_cases.LC1.points.Br.My / models.shell.load_cases.LC1.points.Br.My, unit: '%', description: 'LC1, B-B'}
      LC1_C: {value: 1 - models.beam.load_cases.LC1.points.C.My / models.shell.load_cases.LC1.points.C.My, unit: '%', description: 'LC1, C-C'}
      LC2_B: {value: 1 - models.beam.load_cases.LC2.points.Br.My / models.shell.load_cases.LC2.points.Br.My, unit: '%', description: 'LC2, B-B'}
      LC2_C: {value: 1 - models.beam.load_cases.LC2.points.C.My / models.shell.load_cases.LC2.points.C.My, unit: '%', description: 'LC2, C-C'}
      LC3_B: {value: 1 - models.beam.load_cases.LC3.points.Bl.My / models.shell.load_cases.LC3.points.Bl.My, unit: '%', description: 'LC3, B-B'}
      LC3_C: {value: 1 - models.beam.load_cases.LC3.points.C.My / models.shell.load_cases.LC3.points.C.My, unit: '%', description: 'LC3, C-C'}
  top:
    title: The same with the shell's moments about the top of the deck, which reproduces the study
    set: {<<: *forces, models.shell.shells.deck.about: top}
    sweep: *ratios
    against: ratio
    checks: []
    results: *moments
  torsion:
    title: Deviation of the beam's torsion from the shell's
    set: *forces
    sweep: *ratios
    against: ratio
    checks: []
    results:
      ratio: *ratio
      LC4_S: {value: 1 - models.beam.load_cases.LC4.points.S.T / models.shell.load_cases.LC4.points.S.T, unit: '%', description: 'LC4, S-S'}
      LC4_A: {value: 1 - models.beam.load_cases.LC4.points.A.T / models.shell.load_cases.LC4.points.A.T, unit: '%', description: 'LC4, A-A'}
      LC4_B: {value: 1 - models.beam.load_cases.LC4.points.Br.T / models.shell.load_cases.LC4.points.Br.T, unit: '%', description: 'LC4, B-B'}
      LC5_S: {value: 1 - models.beam.load_cases.LC5.points.S.T / models.shell.load_cases.LC5.points.S.T, unit: '%', description: 'LC5, S-S'}
      LC5_B: {value: 1 - models.beam.load_cases.LC5.points.Bl.T / models.shell.load_cases.LC5.points.Bl.T, unit: '%', description: 'LC5, B-B'}
      LC5_C: {value: 1 - models.beam.load_cases.LC5.points.C.T / models.shell.load_cases.LC5.points.C.T, unit: '%', description: 'LC5, C-C'}
  transverse:
    title: Transverse steel as a share of the longitudinal, without the rule of 20 %
    set: {<<: *study, calculations.shell1.secondary_steel: false, calculations.shell5.secondary_steel: false}
    sweep: *ratios
    against: ratio
    checks: []
    results:
      ratio: *ratio
      LC1_A: {value: shell1.A_st_bottom_A / 3 m / (shell1.A_sl_bottom_A / B), unit: '%', description: 'LC1, A-A, bottom'}
      LC1_B: {value: shell1.A_st_top_B / 3 m / (shell1.A_sl_top_B / B), unit: '%', description: 'LC1, B-B, top'}
      LC1_C: {value: shell1.A_st_bottom_C / 3 m / (shell1.A_sl_bottom_C / B), unit: '%', description: 'LC1, C-C, bottom'}
      LC5_A: {value: shell5.A_st_bottom_A / 3 m / (shell5.A_sl_bottom_A / B), unit: '%', description: 'LC5, A-A, bottom'}
