# The publication's own choices as scenarios, its hand calculations, and its figures beside ours.
scenarios:
  published:
    title: As published
    set: &published
      rules: {set: {en1990.xi: 1.20 / 1.35, en1990.psi0_traffic: 0.95 / 1.35, en1993.gamma_M1: 1.05, en1993.lambda_bar_c0: 0.5}}
      actions.snow.s_k: 2.5 kN/m2
      models.girders.checks.sag.only: []
      models.girders.checks.HE650.lateral_buckling: simplified
      models.girders.checks.HE650.kc: 0.94
      models.girders.checks.HE900.lateral_buckling: simplified
      models.girders.checks.HE900.kc: 0.94
    checks: [girders.DIMEL80, girders.DIMEL100, girders.HE650, girders.HE900, girders.sag, bearing]
  published_rust:
    title: As published, with corrosion
    set: *published
    sweep:
      corrosion:
        case 2: {d_flange: 5 %, d_web: 2.5 %}
        case 3: {d_flange: 15 %, d_web: 7.5 %}
        case 4: {d_flange: 41 %, d_web: 15 %}
    checks: [girders.HE650.bending, girders.HE900.bending, girders.DIMEL100.bending, girders.HE650.lateral_buckling, girders.HE900.lateral_buckling, girders.HE650.shear, girders.DIMEL100.shear]
  bending_only:
    title: Deflections without shear strain
    set: {models.girders.analysis: {shear_deformation: false}}
    checks: girders.sag

  # The publication set the whole axle on one cross-beam in two places, and divided every force by three.
  two_positions:
    title: The cross-beam with the axle in the publication's two places, before sharing
    set:
      models.crossbeam.load_cases.A: {action: accidental, loads: [{type: line, member: beam, from: 4.74, to: 4.94, qz: -200}, {type: line, member: beam, from: 6.14, to: 6.34, qz: -200}]}
      models.crossbeam.load_cases.B: {action: accidental, loads: [{type: line, member: beam, from: 6.54, to: 6.74, qz: -200}, {type: line, member: beam, from: 7.84, to: 8.04, qz: -200}]}
      models.crossbeam.load_cases.Q: {action: accidental, loads: [{type: line, member: beam, from: 0.795, to: 9.645, qz: -1.25}]}
      models.crossbeam.load_cases.S: {action: accidental, loads: [{type: line, member: beam, from: 0.795, to: 4.34, qz: -0.625}, {type: line, member: beam, from: 6.64, to: 9.645, qz: -0.625}]}
      models.crossbeam.points.tip: {member: beam, at: 0}
      models.crossbeam.points.far_tip: {member: beam, at: 10.44}
      models.crossbeam.combinations:
        Q: {factors: {G: 1.20, Q: 1.35, W: 1.12}}
        A: {factors: {G: 1.20, A: 1.35, W: 1.12}}
        AS: {factors: {G: 1.20, A: 1.35, S: 1.12}}
        B: {factors: {G: 1.20, B: 1.35, W: 1.12}}
        A_shared: {factors: {G: 1.20, A: 1.35 / 3, W: 1.12}}
        B_shared: {factors: {G: 1.20, B: 1.35 / 3, W: 1.12}}
        A_crept: {factors: {G: 3, A: 3, W: 0.7}}
        B_crept: {factors: {G: 3, B: 3, W: 0.7}}
        B_service: {factors: {B: 1 / 3}}
        footway: {factors: {G: 1.20, footway: 1.35 * 3, W: 1.12}}
        road: {factors: {G: 1.20, road: 1.35 * 3, W: 1.12}}
      models.crossbeam.checks:
        A: &at {type: timber, member: beam, kmod: k_timber, combinations: A}
        B: {<<: *at, combinations: B}
        A_shared: {<<: *at, combinations: A_shared}
        B_shared: {<<: *at, combinations: B_shared}
        footway: {<<: *at, combinations: footway}
        road: {<<: *at, combinations: road, from: 6.64}
        sag: {type: deflection, member: beam, from: 6.64, to: 8.94, ratio: 350, creep: false, combinations: B_service}
    checks: []
    results:
      M_A: checks.crossbeam.A.bending.M_y_Ed
      M_B: checks.crossbeam.B.bending.M_y_Ed
      M_overhang: checks.crossbeam.footway.bending.M_y_Ed

  # It took the planks' spans as the clear gap, and a whole wheel over 0.2 m of one plank.
  short_planks:
    title: The planks as the publication modelled them, before sharing
    set:
      s_beams: 150 mm
      models.road_planks.traffic: {}
      models.road_planks.load_cases: &plank_loads
        G: {loads: [{type: self_weight}, {type: line, member: plank, qz: -road.g_1 * 223 mm}]}
        W: {action: wind, loads: [{type: line, member: plank, qz: -wind.q_z * 223 mm}]}
        P: {action: traffic, loads: [{type: line, member: plank, from: 0.725, to: 0.925, qz: -200}]}
      models.road_planks.points: &middle {middle: {member: plank, at: 0.825}}
      models.footway_planks.traffic: {}
      models.footway_planks.load_cases: *plank_loads
      models.footway_planks.points: *middle
    checks: [road_planks.plank.shear, footway_planks.plank.shear, road_planks.plank.bending, footway_planks.plank.bending]

calculations:
  plank_by_hand:
    type: sheet
    title: A plank by hand, as three equal spans under a whole wheel
    values:
      L: {value: 150 mm, description: clear gap between the cross-beams}
      q: {value: 1.35 * 200 kN/m + (1.20 * (road.g_1 + road.g_2) + 1.12 * wind.q_z) * 223 mm, unit: kN/m, description: design load}
      M: {value: 0.075 * q * L^2, unit: kNm, description: moment in the middle span}
      V: {value: q * L / 2, unit: kN, description: shear}
  crossbeam_by_hand:
    type: sheet
    title: A cross-beam by hand, as three equal spans under an axle
    values:
      L: {value: 2.3 m, description: span}
      q: {value: 1.35 * 80 kN / L + (1.20 * road.g + 1.12 * wind.q_z) * s_beams, unit: kN/m, description: design load}
      M: {value: 0.075 * q * L^2, unit: kNm, description: moment in the middle span}
      V: {value: 0.6 * q * L, unit: kN, description: shear with all spans loaded}
  plank_in_plane:
    type: sheet
    title: A footway plank in its own plane, under one side of the braking vehicle
    values:
      A: {value: wheel.b_1 * t_foot, unit: mm2, description: loaded area}
      sigma_0: {value: 1.35 * braking.Q_vehicle / 2 / A, unit: MPa, description: stress along the grain}
      sigma_90: {value: 1.35 * braking.Q_side / 2 / A, unit: MPa, description: stress across the grain}
      f_t_90_d: {value: k_timber * 0.4 MPa / 1.25, unit: MPa, description: tensile strength across the grain, source: EN 338}
      eta: {value: sigma_90 / f_t_90_d, unit: '%', description: use of that strength by one plank alone}
  holding_down:
    type: sheet
    title: Own weight against uplift at the second girder
    clause: EN 1990 table NA.A2.4(A)
    values:
      R_G: {value: models.crossbeam.load_cases.G.reactions.beam.2.Fz, description: reaction from the permanent load}
      R_Q: {value: models.crossbeam.traffic.footway.reactions.beam.2.Fz.min, description: least reaction from the vehicle on the footway}
      F_Ed: {value: -1.35 * R_Q - 0.9 * R_G, unit: kN, description: pull that the fasteners must take}

comparisons:
  loads:
    title: The published loads beside ours
    rows:
      - {id: L1, what: peak velocity pressure, published: 881.06 Pa, computed: wind.q_p}
      - {id: L2a, what: wind across, published: 245.18 kN, computed: wind.F_across}
      - {id: L2b, what: wind along, published: 61.30 kN, computed: wind.F_along}
      - {id: L2c, what: 'wind, vertical', published: 670.03 kN, computed: wind.F_z}
      - {id: L3, what: the same per metre, published: 8.26 kN/m, computed: wind.F_z / L_bridge, note: a slip}
      - {id: L4, what: snow, published: 2.5 kN/m2, computed: snow.s_k, note: no step is taken off below the limiting height}
      - {id: L5, what: braking of the crowd, published: 357.81 kN, computed: braking.Q_crowd}
      - {id: L6, what: width under a wheel, published: 734 mm, computed: wheel.b_2}
  timber:
    title: The published timber results beside ours
    rows:
      - {id: D1, what: 'plank by hand, moment', published: 0.46 kNm, computed: plank_by_hand.M}
      - {id: D2, what: 'plank by hand, shear', published: 11.18 kN, computed: plank_by_hand.V, note: half of a reaction was taken for the shear}
      - {id: D3a, what: 'road plank, moment', published: 0.55 kNm, computed: checks.road_planks.plank.bending.M_y_Ed, scenario: short_planks}
      - {id: D3b, what: 'footway plank, moment', published: 0.52 kNm, computed: checks.footway_planks.plank.bending.M_y_Ed, scenario: short_planks}
      - {id: D4, what: 'road plank, shear', published: 12.57 kN, computed: abs(checks.road_planks.plank.shear.V_z_Ed), scenario: short_planks, note: the publication gives the mean over an element}
      - {id: D5a, what: 'road plank, deflection with creep', published: 0.2 mm, computed: -3 * models.road_planks.load_cases.P.points.middle.uz, scenario: short_planks}
      - {id: D5b, what: 'footway plank, the same', published: 0.5 mm, computed: -3 * models.footway_planks.load_cases.P.points.middle.uz, scenario: short_planks}
      - {id: D8, what: 'footway plank, shear stress when three share', published: 1.25 MPa, computed: checks.footway_planks.plank.shear.tau_d / 3, scenario: short_planks, note: follows from D4}
      - {id: D9, what: 'plank in its plane, across the grain', published: 277 %, computed: plank_in_plane.eta}
      - {id: C1, what: 'cross-beam, crowd: first reaction', published: 9.00 kN, computed: models.crossbeam.combinations.Q.reactions.beam.1.Fz.max, scenario: two_positions}
      - {id: C2a, what: 'position A, moment', published: 14.21 kNm, computed: abs(checks.crossbeam.A.bending.M_y_Ed), scenario: two_positions}
      - {id: C2b, what: 'position A, shear', published: 57.78 kN, computed: abs(checks.crossbeam.A.shear.V_z_Ed), scenario: two_positions}
      - {id: C3, what: 'position A with snow, third reaction', published: 64.62 kN, computed: models.crossbeam.combinations.AS.reactions.beam.3.Fz.max, scenario: two_positions}
      - {id: C4a, what: 'position B, moment', published: 24.41 kNm, computed: checks.crossbeam.B.bending.M_y_Ed, scenario: two_positions}
      - {id: C4b, what: 'position B, third reaction', published: 91.22 kN, computed: models.crossbeam.combinations.B.reactions.beam.3.Fz.max, scenario: two_positions}
      - {id: C5, what: 'position B, shear', published: 43.18 kN, computed: abs(checks.crossbeam.B.shear.V_z_Ed), scenario: two_positions, note: the publication gives the mean over an element}
      - {id: C6a, what: 'position A, the tip sinks', published: 38.5 mm, computed: -models.crossbeam.combinations.A_crept.points.tip.uz.min, scenario: two_positions}
      - {id: C6b, what: 'position B, the far tip lifts', published: 66.7 mm, computed: models.crossbeam.combinations.B_crept.points.far_tip.uz.max, scenario: two_positions}
      - {id: C7, what: deflection against L/350, published: 22.2 mm, computed: checks.crossbeam.sag.deflection.w_Ed, scenario: two_positions, note: 'the lift of the bare tip was set against the span''s limit'}
      - {id: C8, what: 'cross-beam by hand, moment', published: 19.18 kNm, computed: crossbeam_by_hand.M}
      - {id: C9, what: 'cross-beam by hand, shear', published: 61.16 kN, computed: crossbeam_by_hand.V, note: half of a reaction was taken for the shear}
      - {id: C11a, what: shared shear, published: 19.26 kN, computed: abs(checks.crossbeam.A_shared.shear.V_z_Ed), scenario: two_positions, note: only the wheels may be divided by three}
      - {id: C11b, what: shared moment, published: 8.14 kNm, computed: checks.crossbeam.B_shared.bending.M_y_Ed, scenario: two_positions, note: as C11a}
      - {id: X2, what: 'cross-beam, highest use in bending', published: 78 %, computed: checks.crossbeam.beam.bending.utilisation, note: a wheel on the footway overhang was not tried}
      - {id: R1, what: 'railing, moment at the foot', published: 3.93 kNm, computed: models.railing.combinations.unfactored.reactions.foot.My.max}
      - {id: R2, what: 'railing, sway at the top', published: 9.1 mm, computed: -models.railing.load_cases.H.displacements.top.ux - models.railing.load_cases.G.displacements.top.ux}
      - {id: R3, what: 'outrigger, moment', published: 1.71 kNm, computed: abs(checks.railing.frame.outrigger.bending.M_y_Ed)}
      - {id: R4, what: 'post, bending stress', published: 4.11 MPa, computed: abs(checks.railing.frame.post.bending.sigma_m_y_d)}
  steel:
    title: The published steel and bearing results beside ours
    rows:
      - {id: G1, what: 'HE 650 A, load in 6.10a', published: 30.90 kN/m, computed: 8 * models.girders.combinations.6.10a.points.HE650.My.max / (17.65 m)^2, scenario: published}
      - {id: G4a, what: 'DIMEL 100, moment', published: 1454.28 kNm, computed: checks.girders.DIMEL100.bending.M_y_Ed, scenario: published}
      - {id: G4b, what: 'HE 650 A, moment', published: 1337.48 kNm, computed: checks.girders.HE650.bending.M_y_Ed, scenario: published}
      - {id: G4c, what: 'HE 900 A, moment', published: 2170.09 kNm, computed: checks.girders.HE900.bending.M_y_Ed, scenario: published}
      - {id: G6a, what: 'DIMEL 100, shear', published: 289.94 kN, computed: abs(checks.girders.DIMEL100.shear.V_z_Ed), scenario: published, note: the publication gives the mean over an element}
      - {id: G6b, what: 'HE 650 A, shear', published: 287.96 kN, computed: abs(checks.girders.HE650.shear.V_z_Ed), scenario: published, note: as G6a}
      - {id: G6c, what: 'HE 900 A, shear', published: 370.62 kN, computed: abs(checks.girders.HE900.shear.V_z_Ed), scenario: published, note: as G6a}
      - {id: G7a, what: 'DIMEL 100, deflection in bending', published: 36.67 mm, computed: -models.girders.combinations.characteristic.points.DIMEL100.uz.min, scenario: bending_only}
      - {id: G7b, what: 'HE 650 A, deflection in bending', published: 91.01 mm, computed: -models.girders.combinations.characteristic.points.HE650.uz.min, scenario: bending_only}
      - {id: G7c, what: 'HE 900 A, deflection in bending', published: 97.59 mm, computed: -models.girders.combinations.characteristic.points.HE900.uz.min, scenario: bending_only}
      - {id: G8a, what: 'DIMEL 100, deflection with shear', published: 37.4 mm, computed: checks.girders.sag.DIMEL100.deflection.w_Ed, scenario: published}
      - {id: G8b, what: 'HE 650 A, deflection with shear', published: 92.1 mm, computed: checks.girders.sag.HE650.deflection.w_Ed, scenario: published}
      - {id: G8c, what: 'HE 900 A, deflection with shear', published: 98.6 mm, computed: checks.girders.sag.HE900.deflection.w_Ed, scenario: published}
      - {id: S1a, what: 'DIMEL 100, elastic resistance', published: 2390.59 kNm, computed: checks.girders.DIMEL100.bending.M_el_y_Rd, scenario: published}
      - {id: S1b, what: 'HE 650 A, elastic resistance', published: 1169.45 kNm, computed: checks.girders.HE650.bending.M_el_y_Rd, scenario: published}
      - {id: S1c, what: 'HE 900 A, elastic resistance', published: 2026.34 kNm, computed: checks.girders.HE900.bending.M_el_y_Rd, scenario: published}
      - {id: S2a, what: 'HE 650 A, plastic resistance', published: 1310.87 kNm, computed: checks.girders.HE650.bending.M_pl_y_Rd, scenario: published}
      - {id: S2b, what: 'HE 900 A, the same', published: 2309.41 kNm, computed: checks.girders.HE900.bending.M_pl_y_Rd, scenario: published}
      - {id: S3, what: 'HE 650 A, shear stress', published: 36.28 MPa, computed: checks.girders.HE650.shear.tau_Ed, scenario: published, note: follows from G6}
      - {id: S4, what: 'HE 650 A in case 2, plastic', published: 1219.21 kNm, computed: checks.girders.HE650.bending.M_pl_y_Rd, scenario: published_rust/case 2}
      - {id: S5, what: 'DIMEL 100 in case 3, elastic', published: 2036.43 kNm, computed: checks.girders.DIMEL100.bending.M_el_y_Rd, scenario: published_rust/case 3}
      - {id: S7, what: 'HE 900 A in case 3, plastic', published: 1927.55 kNm, computed: checks.girders.HE900.bending.M_pl_y_Rd, scenario: published_rust/case 3, note: 'the web''s loss was taken twice'}
      - {id: S8, what: 'HE 650 A in case 4, plastic', published: 841.78 kNm, computed: checks.girders.HE650.bending.M_pl_y_Rd, scenario: published_rust/case 4}
      - {id: S10, what: 'HE 650 A, c/t of the web', published: 43.56, computed: checks.girders.HE650.bending.s_w, scenario: published, note: the fillets are no part of c}
      - {id: S12, what: 'HE 650 A, slenderness of the flange', published: 0.374, computed: checks.girders.HE650.lateral_buckling.lambda_bar_f, scenario: published, note: one web thickness was used for every profile}
      - {id: S13, what: 'HE 900 A, the same', published: 0.480, computed: checks.girders.HE900.lateral_buckling.lambda_bar_f, scenario: published, note: as S12}
      - {id: B2, what: movement of the fixed pad, published: 31.39 mm, computed: checks.bearing.pad.movement.v_xy, scenario: published, note: 'the wind along the bridge was taken as 8.36 kN, not 61.3'}
      - {id: F1, what: pressure on the cap, published: 5.20 MPa, computed: checks.bearing.cap.pressure.sigma_c, scenario: published}

acknowledge:
  - {warning: unused_load, at: scenarios.two_positions, reason: its crowd and its snow serve only to repeat the published reactions}
