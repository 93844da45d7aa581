# The publication's own choices as scenarios, and its figures beside ours.
# It counts a pier's moment positive with tension towards axis 0, which is the opposite of My here.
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
    checks: &main [girder, webs, piers.P3.bending_y, piers.P4.bending_y, piers.P4.bending_z, piers.P3.crack_width]
    results: &moments
      M_3: {value: combinations.a.points.pier_3.My.min, description: 'set a, foot of pier 3'}
      M_4: {value: combinations.a.points.pier_4.My.max, description: 'set a, foot of pier 4'}
      M_s: {value: combinations.a.points.axis_3.My.min, description: 'set a, girder at axis 3'}
      M_m: {value: combinations.a.points.midspan.My.max, description: 'set a, midspan'}
  published:
    title: As published
    set: &published
      <<: *one_step
      rules.set: {r412.gamma_D_sup: 1.15, r412.gamma_P_sup: 1.1, r412.gamma_P_inf: 0.9}
      g_deck: 17.5 kN/m
      traffic.Bk10.vehicle: substitute
      actions.wind.w_z: 14.757 kN/m
      actions.wind.w_z_traffic: 5.872 kN/m
      materials.girder.ftd: 1.76 MPa
    checks: *main
    results: *moments
  stiffness:
    title: As published, with softer piers
    set: *published
    sweep: {materials.pier.E: [24900 MPa, 19920 MPa, 12450 MPa]}
    checks: [piers.P3.bending_y, piers.P4.bending_y, girder]
    results: *moments
  published_rust:
    title: As published, with corrosion
    set: *published
    sweep:
      corrosion:
        A: {}
        B: {d_face: 20 %}
        C: {d_bars: 20 %}
        D: {d_bars: 50 %}
        E: {d_bars: 60 %, d_cover: 50 mm}
        F: {d_bars: 100 %, d_cover: 50 mm}
    checks: piers.P4.bending_y
