# What corrosion and time do to the verdict.
combinations: {}   # some scenarios bring their own

scenarios:
  corrosion:
    title: Corrosion of the main piers
    sweep:
      corrosion:
        A: {}
        B: {d_face: 20 %}
        C: {d_bars: 20 %}
        D: {d_bars: 50 %}
        E: {d_bars: 60 %, d_cover: 50 mm}
        F: {d_bars: 100 %, d_cover: 50 mm}
    checks: [piers.P3.bending_y, piers.P4.bending_y, piers.P4.bending_z, cracks_along]
  causes:
    title: The moments that have come with time
    set:
      combinations: {creep: {factors: {creep: 1}}, shrinkage: {factors: {shrinkage: 1}}}
    checks: []
    results:
      C_3: {value: combinations.creep.points.pier_3.My.max, description: 'creep and relaxation, foot of pier 3'}
      C_s: {value: combinations.creep.points.axis_3.My.max, description: 'creep and relaxation, girder at axis 3'}
      S_3: {value: combinations.shrinkage.points.pier_3.My.max, description: 'shrinkage, foot of pier 3'}
      S_s: {value: combinations.shrinkage.points.axis_3.My.max, description: 'shrinkage, girder at axis 3'}

limits:
  rust:
    title: How much of their outer bars may the piers lose, for bending along the bridge and for slenderness?
    set: {d_cover: 50 mm}
    vary: d_bars
    from: 0 %
    to: 100 %
    checks: [piers.P3.bending_y, piers.P4.bending_y, piers.P3.slenderness, piers.P4.slenderness]
