# What the model of creep, the shear strain and a stronger web do to the results.
scenarios:
  models:
    title: Eurocode 2 against Model Code 1990, with their scatter
    sweep:
      model:
        EC2 low: {materials.deck.creep_factor: 0.8, materials.deck.shrinkage_factor: 0.7}
        EC2: {}
        EC2 high: {materials.deck.creep_factor: 1.2, materials.deck.shrinkage_factor: 1.3}
        MC90 low: {<<: &mc90 {materials.deck.creep: MC90, materials.deck.shrinkage: MC90, materials.deck.E: 9980 MPa * 38^(1/3)},
                   materials.deck.creep_factor: 0.8, materials.deck.shrinkage_factor: 0.65}
        MC90: *mc90
        MC90 high: {<<: *mc90, materials.deck.creep_factor: 1.2, materials.deck.shrinkage_factor: 1.35}
    checks: []
    displacement:
      {member: deck, stage: end, since: opening, bands: {EC2: [EC2, EC2 low, EC2 high], MC90: [MC90, MC90 low, MC90 high]}}
    results: &frame
      delta: {value: stages.opening.points.mid.uz - stages.end.points.mid.uz, unit: mm, description: sag at midspan in 70 years}
      M_142: {value: stages.end.secondary.s142.My, unit: MNm, description: moment from loads and restraint in segment 142}
      N_142: {value: stages.end.secondary.s142.N, unit: MN, description: axial force from the same}
      sigma_p: {value: stages.end.stress.s142, unit: MPa, description: stress in its tendons}
  shear_strain:
    title: The shear strain of the frame
    sweep:
      shear strain:
        none: {analysis: {shear_deformation: false}}
        elastic: {analysis: {shear_creep: false}}
        creeping: {}
    checks: []
    results: *frame
  constant:
    title: Segment 142 under its mean forces at all times
    set: {calculations.segment.creep.forces: []}
    checks: []
    results: &web
      V_cr: {value: segment.V_cr, description: shear at cracking}
      V_u: {value: segment.V_u, description: greatest shear}
      t_cr: {value: segment.t_cr, description: day of cracking}
      gamma: {value: segment.gamma_t, description: final shear strain}
      theta: {value: segment.theta_t, description: final angle of the cracks}
      f_v: {value: segment.f_v_t, description: final stress in the links}
      w: {value: segment.w_t, description: final crack width}
  strengthened:
    title: Webs of 400 mm with links at 150 mm
    set: {t_web: 400 mm, s_links: 150 mm}
    checks: [mcft, truss]
    results: *web
