# The publication's own choices as scenarios, and its figures beside ours.
# It counts a pier's moment positive with tension towards axis 0, which is the opposite of My here.
parameters:
  k_pier: {value: 100 %, description: share of the piers' stiffness in the publication's study}

vehicles:
  substitute:
    source: the publication's stand-in for a road train of Bk10
    lane_width: 3
    lanes: [{}, {}]
    axles: [140, 140, 140]
    spacings: [2.5, 6]
    udl: 6
    braking: [[10, 150], [40, 300]]

scenarios:
  one_step:
    title: All loads on the finished frame in one step
    assumed: the publication does not say that it loaded the finished frame in one step; that is inferred from its moments
    set: &one_step
      analysis: {construction: one_step}
      # The strains between the closure and 100 years, as the fall in temperature that gives them.
      load_cases.S:
        action: shrinkage
        loads:
          - {type: temperature, member: deck, to: 63, uniform: -18.96}
          - {type: temperature, member: deck, from: 63, to: x_3 - 60 m, uniform: -26.97}
          - {type: temperature, member: deck, from: x_3 - 60 m, to: x_3 - 30 m, uniform: -23.29}
          - {type: temperature, member: deck, from: x_3 - 30 m, to: x_3 + 30 m, uniform: -22.22}
          - {type: temperature, member: deck, from: x_3 + 30 m, to: x_3 + 60 m, uniform: -23.29}
          - {type: temperature, member: deck, from: x_3 + 60 m, to: x_4 - 60 m, uniform: -26.97}
          - {type: temperature, member: deck, from: x_4 - 60 m, to: x_4 - 30 m, uniform: -23.29}
          - {type: temperature, member: deck, from: x_4 - 30 m, to: x_4 + 30 m, uniform: -22.22}
          - {type: temperature, member: deck, from: x_4 + 30 m, to: x_4 + 60 m, uniform: -23.29}
          - {type: temperature, member: deck, from: x_4 + 60 m, to: 403, uniform: -26.97}
          - {type: temperature, member: deck, from: 403, uniform: -18.96}
      calculations: {}
    checks: &main [girder, webs, piers.P3.bending_y, piers.P4.bending_y, piers.P4.bending_z, cracks_along]
    results: &moments
      M_3: {value: combinations.a.points.pier_3.My.min, description: 'set a, foot of pier 3'}
      M_4: {value: combinations.a.points.pier_4.My.max, description: 'set a, foot of pier 4'}
      M_s: {value: combinations.a.points.axis_3.My.min, description: 'set a, girder at axis 3'}
      M_m: {value: combinations.a.points.midspan.My.max, description: 'set a, midspan'}

  published:
    title: As published
    set:
      <<: &published
        <<: *one_step
        analysis: {construction: one_step, shear_deformation: false}
        rules.set: {r412.gamma_D_sup: 1.15, r412.gamma_P_sup: 1.1, r412.gamma_P_inf: 0.9}
        g_deck: 17.5 kN/m
        traffic.Bk10.vehicle: substitute
        actions.wind.w_z: 14.757 kN/m
        actions.wind.w_z_traffic: 5.872 kN/m
        materials.girder.ftd: 1.76 MPa
        materials.pier.E: k_pier * 24900 MPa
        checks.girder.only: [permanent, prestress, shrinkage, temperature, traffic, Wz, Wz_traffic]
        checks.webs.sloping_chord: false
      # Two road trains placed by hand, without their extra axle: light traffic on the spans where it is adverse for pier 3.
      load_cases.trains:
        action: accidental
        loads:
          - {type: line, member: deck, to: 28, qz: -12}
          - {type: line, member: deck, from: 63, to: x_4, qz: -12}
          - {type: line, member: deck, from: 408, to: 443, qz: -12}
          - {type: line, member: deck, from: 241, to: 257, qz: -50.5}
      combinations: {trains: {factors: {trains: 1}}}
      points.face_3: {member: deck, at: x_3 + 2.5 m}
      points.near_4: {member: deck, at: x_4 - 12.2 m}
      calculations:
        crack: {type: section_check, section: main_pier, service: {N: -39450 kN, My: 89200 kNm}, check: {crack_width: 0.2 mm}}
        first_week: {<<: &mix {type: creep_shrinkage, fck: 30, humidity: 70, loaded_at: 4, drying_from: 3}, notional_size: 691.3 mm, age: 11}
        closed: {<<: *mix, notional_size: 659.7 mm, age: 105}
        old: {<<: *mix, notional_size: 659.7 mm, age: 100 years}
        thin_closed: {<<: *mix, notional_size: 429.1 mm, age: 21}
        thin_old: {<<: *mix, notional_size: 429.1 mm, age: 100 years}
    checks: *main
    results: *moments

  stiffness:
    title: As published, with softer piers
    set:
      <<: *published
      load_cases.trial: {action: accidental, loads: [{type: line, member: deck, from: x_mid - 42.5 m, to: x_mid + 42.5 m, qz: -50}]}
      combinations: {trial: {factors: {trial: 1}}}
    sweep: {k_pier: [100 %, 80 %, 50 %]}
    checks: [piers.P3.bending_y, piers.P4.bending_y]
    results:
      <<: *moments
      T_s: {value: load_cases.trial.points.axis_3.My, description: '50 kN/m on the middle half of the span, axis 3'}
      T_m: {value: load_cases.trial.points.midspan.My, description: 'the same, midspan'}

  published_rust:
    title: As published, with corrosion
    set:
      <<: *published
      calculations:
        paired: &resistance
          type: bending_resistance
          section: main_pier
          N: -46193 kN
          damage: &losses {bars: {outer: d_bars, outer_back: d_bars, outer_ahead: 'max(d_bars, d_face)'}, cover: d_cover}
        concurrent: {<<: *resistance, N: -40683 kN}
    sweep:
      corrosion:
        A: {}
        B: {d_face: 20 %}
        C: {d_bars: 20 %}
        D: {d_bars: 50 %}
        E: {d_bars: 60 %, d_cover: 50 mm}
        F: {d_bars: 100 %, d_cover: 50 mm}
    checks: piers.P4.bending_y
    results:
      M_paired: {value: paired.M_Rd_sagging, description: resistance at the published 46 193 kN}
      M_concurrent: {value: concurrent.M_Rd_sagging, description: resistance at its concurrent 40 683 kN}

limits:
  published_pair:
    title: How much of its outer bars may pier 4 lose under the published moment?
    set:
      calculations:
        pair: {type: section_check, section: main_pier, forces: {N: -40683 kN, My: 141200 kNm}, damage: *losses}
    vary: d_bars
    from: 0 %
    to: 100 %
    checks: pair.bending

calculations:
  losses:
    type: sheet
    title: The publication's losses of prestress in segment 5
    values:
      A: {value: 9.171 m2, description: area}
      I: {value: 63.56 m4, description: second moment of area}
      N_S: {value: -61237.7 kN, description: short-term axial force}
      M_S: {value: 18358 kNm, description: short-term moment}
      sigma_bottom: {value: N_S / A + M_S * 3.0512 m / I, unit: MPa, description: stress at the soffit}
      sigma_top: {value: N_S / A - M_S * 3.6618 m / I, unit: MPa, description: stress at the top}
      e: {value: 3.6618 m - 135 mm, unit: m, description: height of the tendons above the centroid}
      sigma_S: {value: N_S / A - M_S * e / I, unit: MPa, description: short-term stress beside them}
      E_p: {value: 195000 MPa, description: modulus of the tendons}
      E_L: {value: 9103 MPa, description: long-term modulus of the concrete}
      A_x: {value: (E_p / E_L - 1) * 54739 mm2, unit: m2, description: what the tendons add to the area}
      e_t: {value: e * A / (A + A_x), unit: m, description: their height above the transformed centroid}
      I_t: {value: I + A_x * e * e_t, unit: m4, description: transformed second moment of area}
      sigma_L: {value: -58013.4 kN / (A + A_x) - 8314.6 kNm * e_t / I_t, unit: MPa, description: long-term stress beside them}
      Delta_c: {value: E_p * (sigma_S / 26400 MPa - sigma_L / E_L), unit: MPa, description: loss from creep}
      Delta_s: {value: E_p * 2.416e-4, unit: MPa, description: loss from shrinkage}
  long_arms:
    type: sheet
    title: The overhang with the publication's lever arms
    values:
      g_e: {value: 1 kN/m + 6.25 kN/m, unit: kN/m, description: a railing and both edge beams}
      g_s: {value: 2.5 kN/m2, description: surfacing}
      m_G: {value: g_e * 2.5 m + g_s * (2.5 m)^2 / 2 + strip.g_1 * 0.25 m + strip.g_2 * 1 m, unit: kNm/m, description: permanent moment}
      v_G: {value: g_e + g_s * 1 m + strip.g_1 + strip.g_2, unit: kN/m, description: permanent shear}
      M_Ed: {value: (1.15 * m_G + 1.4 * wheel.m_Q) * 1 m, unit: kNm, description: design moment}
      V_Ed: {value: (1.15 * v_G + 1.4 * wheel.v_Q) * 1 m, unit: kN, description: design shear}

comparisons:
  moments:
    title: The published characteristic moments beside ours, with the publication's signs
    rows:
      - {id: M1a, what: 'self-weight, pier 3', published: -123000 kNm, computed: -load_cases.G.points.pier_3.My, scenario: published}
      - {id: M1b, what: 'self-weight, pier 4', published: 127000 kNm, computed: -load_cases.G.points.pier_4.My, scenario: published}
      - {id: M1c, what: 'self-weight, axis 3', published: -425000 kNm, computed: load_cases.G.points.axis_3.My, scenario: published}
      - {id: M1d, what: 'self-weight, axis 4', published: -433000 kNm, computed: load_cases.G.points.axis_4.My, scenario: published}
      - {id: M1e, what: 'self-weight, midspan', published: 45000 kNm, computed: load_cases.G.points.midspan.My, scenario: published}
      - {id: M2a, what: 'surfacing, pier 3', published: -15500 kNm, computed: -load_cases.SDL.points.pier_3.My, scenario: published}
      - {id: M2b, what: 'surfacing, pier 4', published: 15700 kNm, computed: -load_cases.SDL.points.pier_4.My, scenario: published}
      - {id: M2c, what: 'surfacing, axis 3', published: -46200 kNm, computed: load_cases.SDL.points.axis_3.My, scenario: published}
      - {id: M2d, what: 'surfacing, axis 4', published: -47000 kNm, computed: load_cases.SDL.points.axis_4.My, scenario: published}
      - {id: M2e, what: 'surfacing, midspan', published: 6050 kNm, computed: load_cases.SDL.points.midspan.My, scenario: published}
      - {id: M3a, what: 'secondary prestress, pier 3', published: 148000 kNm, computed: -load_cases.prestress.points.pier_3.My, scenario: published}
      - {id: M3b, what: 'secondary prestress, pier 4', published: -152000 kNm, computed: -load_cases.prestress.points.pier_4.My, scenario: published}
      - {id: M3c, what: 'secondary prestress, axis 3', published: -85100 kNm, computed: load_cases.prestress.points.axis_3.My, scenario: published}
      - {id: M3d, what: 'secondary prestress, axis 4', published: -78600 kNm, computed: load_cases.prestress.points.axis_4.My, scenario: published}
      - {id: M3e, what: 'secondary prestress, midspan', published: 7200 kNm, computed: load_cases.prestress.points.midspan.My, scenario: published, note: a small difference of large moments}
      - {id: M4a, what: 'shrinkage, pier 3', published: 54000 kNm, computed: -load_cases.S.points.pier_3.My, scenario: published}
      - {id: M4b, what: 'shrinkage, pier 4', published: -58000 kNm, computed: -load_cases.S.points.pier_4.My, scenario: published}
      - {id: M4c, what: 'shrinkage, axis 3', published: -20100 kNm, computed: load_cases.S.points.axis_3.My, scenario: published}
      - {id: M4d, what: 'shrinkage, axis 4', published: -17500 kNm, computed: load_cases.S.points.axis_4.My, scenario: published}
      - {id: M4e, what: 'shrinkage, midspan', published: 6400 kNm, computed: load_cases.S.points.midspan.My, scenario: published}
      - {id: M5a, what: 'traffic, greatest, pier 3', published: 11150 kNm, computed: -traffic.Bk10.points.pier_3.My.min, scenario: published}
      - {id: M5b, what: 'traffic, greatest, pier 4', published: 27500 kNm, computed: -traffic.Bk10.points.pier_4.My.min, scenario: published}
      - {id: M5e, what: 'traffic, greatest, midspan', published: 11600 kNm, computed: traffic.Bk10.points.midspan.My.max, scenario: published}
      - {id: M6a, what: 'traffic, least, pier 3', published: -28500 kNm, computed: -traffic.Bk10.points.pier_3.My.max, scenario: published}
      - {id: M6b, what: 'traffic, least, pier 4', published: -9806 kNm, computed: -traffic.Bk10.points.pier_4.My.max, scenario: published}
      - {id: M6c, what: 'traffic, least, axis 3', published: -56400 kNm, computed: traffic.Bk10.points.axis_3.My.min, scenario: published}
      - {id: M6d, what: 'traffic, least, axis 4', published: -56600 kNm, computed: traffic.Bk10.points.axis_4.My.min, scenario: published}
      - {id: M7a, what: 'temperature 5, pier 3', published: -53800 kNm, computed: -load_cases.T.5.points.pier_3.My, scenario: published}
      - {id: M7b, what: 'temperature 5, pier 4', published: 56200 kNm, computed: -load_cases.T.5.points.pier_4.My, scenario: published}
      - {id: M7c, what: 'temperature 5, axis 3', published: 28900 kNm, computed: load_cases.T.5.points.axis_3.My, scenario: published}
      - {id: M7d, what: 'temperature 5, axis 4', published: 28900 kNm, computed: load_cases.T.5.points.axis_4.My, scenario: published}
      - {id: M8a, what: 'temperature 8, pier 3', published: 52300 kNm, computed: -load_cases.T.8.points.pier_3.My, scenario: published}
      - {id: M8b, what: 'temperature 8, pier 4', published: -55200 kNm, computed: -load_cases.T.8.points.pier_4.My, scenario: published}
      - {id: M8c, what: 'temperature 8, axis 3', published: -23900 kNm, computed: load_cases.T.8.points.axis_3.My, scenario: published}
      - {id: M8d, what: 'temperature 8, axis 4', published: -21400 kNm, computed: load_cases.T.8.points.axis_4.My, scenario: published}
      - {id: M8e, what: 'temperature 6, midspan', published: 12000 kNm, computed: load_cases.T.6.points.midspan.My, scenario: published}
      - {id: M9a, what: 'wind down, pier 3', published: -13000 kNm, computed: -load_cases.Wz.points.pier_3.My, scenario: published}
      - {id: M9b, what: 'wind down, pier 4', published: 13200 kNm, computed: -load_cases.Wz.points.pier_4.My, scenario: published}
      - {id: M9c, what: 'wind down, axis 3', published: -39000 kNm, computed: load_cases.Wz.points.axis_3.My, scenario: published}
      - {id: M9d, what: 'wind down, axis 4', published: -39600 kNm, computed: load_cases.Wz.points.axis_4.My, scenario: published}
      - {id: M9e, what: 'wind down, midspan', published: 5100 kNm, computed: load_cases.Wz.points.midspan.My, scenario: published}
      - {id: M10a, what: 'wind with traffic, pier 3', published: -5200 kNm, computed: -load_cases.Wz_traffic.points.pier_3.My, scenario: published}
      - {id: M10b, what: 'wind with traffic, pier 4', published: 5300 kNm, computed: -load_cases.Wz_traffic.points.pier_4.My, scenario: published}
      - {id: M10c, what: 'wind with traffic, axis 3', published: -15500 kNm, computed: load_cases.Wz_traffic.points.axis_3.My, scenario: published}
      - {id: M10d, what: 'wind with traffic, axis 4', published: -15800 kNm, computed: load_cases.Wz_traffic.points.axis_4.My, scenario: published}
      - {id: M10e, what: 'wind with traffic, midspan', published: 2000 kNm, computed: load_cases.Wz_traffic.points.midspan.My, scenario: published}
      - {id: M11a, what: 'braking, pier 3', published: 2750 kNm, computed: abs(load_cases.Bk10.braking.1.points.pier_3.My), scenario: published}
      - {id: M11b, what: 'braking, pier 4', published: 2780 kNm, computed: abs(load_cases.Bk10.braking.2.points.pier_4.My), scenario: published}
      - {id: M12a, what: 'wind across, pier 3', published: 134600 kNm, computed: abs(load_cases.Wy.points.pier_3.Mz), scenario: published}
      - {id: M12b, what: 'wind across, pier 4', published: 139800 kNm, computed: abs(load_cases.Wy.points.pier_4.Mz), scenario: published}
  model:
    title: Other published results of the model beside ours
    rows:
      - {id: N1, what: 'self-weight, axial force in pier 4', published: -34200 kN, computed: load_cases.G.points.pier_4.N, scenario: published}
      - {id: N2, what: 'traffic, the same', published: -2600 kN, computed: traffic.Bk10.points.pier_4.N.min, scenario: published}
      - {id: F1, what: 'self-weight, moment at the face of pier 3', published: -382000 kNm, computed: load_cases.G.points.face_3.My, scenario: published}
      - {id: F2, what: 'traffic, the same', published: -52400 kNm, computed: traffic.Bk10.points.face_3.My.min, scenario: published}
      - {id: V1, what: 'self-weight, shear at axis 4', published: 14600 kN, computed: -load_cases.G.points.axis_4.Vz, scenario: published}
      - {id: V2, what: 'traffic, the same', published: 1700 kN, computed: -traffic.Bk10.points.axis_4.Vz.min, scenario: published}
      - {id: V3, what: 'self-weight, shear at d from pier 4', published: 11200 kN, computed: -load_cases.G.points.near_4.Vz, scenario: published}
      - {id: V4, what: 'traffic, the same', published: 1500 kN, computed: -traffic.Bk10.points.near_4.Vz.min, scenario: published}
      - {id: M13a, what: 'creep, pier 3', published: -5500 kNm, computed: -combinations.creep.points.pier_3.My.max, scenario: causes, note: 'ours is by stages, and holds the redistribution that one step takes for granted'}
      - {id: M13c, what: 'creep, axis 3', published: -2200 kNm, computed: combinations.creep.points.axis_3.My.max, scenario: causes, note: as M13a}
      - {id: M13e, what: 'creep, midspan', published: -3100 kNm, computed: combinations.creep.points.midspan.My.max, scenario: causes, note: as M13a}
      - {id: M14a, what: 'before closure, moment at the pier', published: -597000 kNm, computed: stages.cantilevers.secondary.axis_3.My}
      - {id: M14b, what: 'before closure, shear', published: 17000 kN, computed: stages.cantilevers.secondary.axis_3.Vz}
      - {id: M14c, what: 'before closure, axial force in the pier', published: -38700 kN, computed: stages.cantilevers.points.pier_3.N}
      - {id: M15a, what: 'Bk10 placed by hand, pier 3', published: -28185 kNm, computed: -load_cases.trains.points.pier_3.My, scenario: published}
      - {id: M15b, what: 'Bk10 at its worst, pier 3', published: -28185 kNm, computed: -traffic.Bk10.points.pier_3.My.max, note: ours has the extra axle}
      - {id: M16a, what: 'contraction, pier 4', published: -51830 kNm, computed: (0.75 * load_cases.T.2.points.pier_4.My - load_cases.T.6.points.pier_4.My) / 0.7375, scenario: published}
      - {id: M16b, what: 'warm top, pier 4', published: 8892 kNm, computed: (0.35 * load_cases.T.6.points.pier_4.My - load_cases.T.2.points.pier_4.My) / 0.7375, scenario: published}
      - {id: M17a, what: 'set a, pier 4, piers at 100 %', published: -141200 kNm, computed: -combinations.a.points.pier_4.My.max, scenario: stiffness/100 %, note: ours has no creep moment}
      - {id: M17b, what: 'set a, pier 4, piers at 80 %', published: -118800 kNm, computed: -combinations.a.points.pier_4.My.max, scenario: stiffness/80 %}
      - {id: M17c, what: 'set a, pier 4, piers at 50 %', published: -79200 kNm, computed: -combinations.a.points.pier_4.My.max, scenario: stiffness/50 %}
      - {id: M18a, what: 'set a, pier 3, piers at 100 %', published: 133700 kNm, computed: -combinations.a.points.pier_3.My.min, scenario: stiffness/100 %}
      - {id: M18b, what: 'set a, pier 3, piers at 80 %', published: 111700 kNm, computed: -combinations.a.points.pier_3.My.min, scenario: stiffness/80 %}
      - {id: M18c, what: 'set a, pier 3, piers at 50 %', published: 75200 kNm, computed: -combinations.a.points.pier_3.My.min, scenario: stiffness/50 %}
      - {id: M19a, what: 'set a, axis 3, piers at 100 %', published: -740100 kNm, computed: combinations.a.points.axis_3.My.min, scenario: stiffness/100 %}
      - {id: M19b, what: 'set a, axis 3, piers at 80 %', published: -736100 kNm, computed: combinations.a.points.axis_3.My.min, scenario: stiffness/80 %}
      - {id: M19c, what: 'set a, axis 3, piers at 50 %', published: -730600 kNm, computed: combinations.a.points.axis_3.My.min, scenario: stiffness/50 %}
      - {id: M20, what: 'set a, midspan', published: 87128 kNm, computed: combinations.a.points.midspan.My.max, scenario: published}
  by_hand:
    title: The published hand calculations beside ours
    rows:
      - {id: R4, what: creep in the first week, published: 0.517, computed: first_week.phi, scenario: published}
      - {id: R5, what: 'shrinkage after closure, segments 1 to 6', published: 0.2222 permille, computed: old.eps_cs - closed.eps_cs, scenario: published}
      - {id: R6a, what: stress at the soffit, published: -5.796 MPa, computed: losses.sigma_bottom}
      - {id: R6b, what: stress at the top, published: -7.735 MPa, computed: losses.sigma_top}
      - {id: R7a, what: loss from creep, published: 69.8 MPa, computed: losses.Delta_c, note: it mixed two long-term moduli}
      - {id: R7b, what: loss from shrinkage, published: 47.1 MPa, computed: losses.Delta_s}
      - {id: R8a, what: mean wind, published: 40.8 m/s, computed: wind.v_m}
      - {id: R8b, what: peak pressure, published: 1.95 kPa, computed: wind.q_p}
      - {id: R8c, what: wind across the cantilevers, published: 31.87 kN/m, computed: wind.w_across}
      - {id: R8d, what: 'wind, vertical', published: 14.757 kN/m, computed: wind.w_z}
      - {id: R9a, what: mean wind with traffic, published: 25.56 m/s, computed: wind.v_m_traffic}
      - {id: R9b, what: basic wind with traffic, published: 18.79 m/s, computed: wind.v_b_traffic}
      - {id: R24a, what: 'overhang, moment from the wheel', published: 41.38 kNm/m, computed: wheel.m_Q}
      - {id: R24b, what: 'overhang, shear from the wheel', published: 150.5 kN/m, computed: wheel.v_Q}
      - {id: R24c, what: 'overhang, design moment', published: 95.75 kNm, computed: long_arms.M_Ed}
      - {id: R24d, what: 'overhang, design shear', published: 233.6 kN, computed: long_arms.V_Ed}
      - {id: R28, what: clamped beam, published: -62014 kNm, computed: arch.M_clamped}
  errata:
    title: Where the publication erred
    rows:
      - {id: E1, what: 'surfacing, axis 4', published: -47000 kNm, computed: load_cases.SDL.points.axis_4.My, note: railings and edge beams were left out}
      - {id: E2, what: 'pier 4, moment from the wind across', published: 139800 kNm, computed: combinations.a.points.pier_4.Mz.max, note: it was left unfactored and unchecked}
      - {id: E3, what: 'pier 4, axial force with the greatest moment', published: -46193 kN, computed: combinations.a.points.pier_4.My.max.with.N, scenario: published, note: 'the moment has 1.0 on the weight, and the force 1.15'}
      - {id: E4, what: 'pier 4, set a', published: -141200 kNm, computed: -combinations.a.points.pier_4.My.max, scenario: one_step, note: R412 has 1.0 on shrinkage and secondary prestress; E1 and shear strain add to the gap}
      - {id: E5, what: 'girder, use in shear', published: 86 %, computed: checks.webs.shear.utilisation, scenario: published, note: 'the resistance was taken at the pier, and the force 12.2 m from it'}
      - {id: E6, what: 'overhang, resistance', published: 159.77 kNm, computed: overhang.M_Rd, note: a term lacked its strength}
      - {id: E7, what: 'overhang, design moment', published: 95.75 kNm, computed: strip.M_Ed, note: arms of 2.5 m on an overhang of 1.5 m}
      - {id: E8, what: 'pier, slenderness across', published: 5.77, computed: checks.piers.P4.slenderness.lambda_n, note: the bars were given too large a radius of gyration}
      - {id: E9, what: 'pier 3, crack width', published: 0.279 mm, computed: crack.w_k, scenario: published, note: 'under its own forces; it had several slips, of both signs'}
      - {id: E10, what: 'overhang, shear resistance', published: 349.9 kN, computed: overhang.V_Rd, note: 'too high a tensile strength, and links that nothing shows'}
      - {id: E12, what: 'wind with traffic, vertical', published: 5.872 kN/m, computed: wind.w_z_traffic, note: a slip in the exposure factor}
      - {id: E13, what: 'shrinkage after closure, segments 13 to 18', published: 0.2697 permille, computed: thin_old.eps_cs - thin_closed.eps_cs, scenario: published, note: two factors were misread}
