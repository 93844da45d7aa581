# The publication's test bar, and its figures beside ours.
calculations:
  bar_creep: {type: creep_shrinkage, fck: 30, humidity: 75, notional_size: 250 mm, loaded_at: 28, drying_from: 0, age: 56, temperature: 20}
  bar:
    type: sheet
    title: The publication's test bar by hand, 28 days after it was loaded
    values:
      P: {value: 1500 kN, description: axial load}
      L: {value: 10 m, description: length}
      A: {value: 500 mm * 500 mm, unit: mm2, description: area}
      E: {value: 33000 MPa, description: modulus}
      u_el: {value: P * L / (E * A), unit: mm, description: elastic shortening}
      u_cr: {value: bar_creep.phi * u_el, unit: mm, description: shortening by creep}

comparisons:
  bar:
    title: The published test bar beside ours
    rows:
      - {id: R1, what: elastic shortening, published: 1.8182 mm, computed: bar.u_el}
      - {id: R2, what: creep coefficient, published: 0.6858, computed: bar_creep.phi}
      - {id: R3, what: shortening by creep, published: 1.2469 mm, computed: bar.u_cr}
  frame:
    title: The published forces in segment 142 beside ours
    rows:
      - {id: G1, what: reduced shear, published: 2.28 MN, computed: abs(stages.end.points.s142.Vz), note: the surfacing was fitted to it}
      - {id: G2a, what: moment from loads and restraint at the opening, published: -29.5 MNm, computed: stages.opening.secondary.s142.My, note: the midspan tendons were fitted to it}
      - {id: G2b, what: the same at the end, published: -24.5 MNm, computed: stages.end.secondary.s142.My}
      - {id: G3a, what: axial force from the same at the opening, published: 0.41 MN, computed: stages.opening.secondary.s142.N, note: the assumed layout does not give its level}
      - {id: G3b, what: its growth to the end, published: 0.97 MN, computed: stages.end.secondary.s142.N - stages.opening.secondary.s142.N, note: the piers' height was fitted to it}
      - {id: G4, what: stress in the tendons, published: 1140 MPa, computed: stages.end.stress.s142}
      - {id: Q, what: shear from traffic, published: 1.65 MN, computed: traffic.Bk10.points.s142.Vz.max, note: its lanes and factors are not known}
  section:
    title: The published results for segment 142 beside ours
    rows:
      - {id: R7, what: shear depth, published: 2573 mm, computed: segment.z}
      - {id: R8, what: final creep coefficient, published: 2.21, computed: segment.phi, note: the sum of truncated steps}
      - {id: S1, what: strut angle under the permanent shear, published: 9.03 deg, computed: segment.theta, note: &law a misplaced bracket in its concrete law}
      - {id: S2a, what: strut stress, published: 11.1 MPa, computed: segment.f_2, note: *law}
      - {id: S2b, what: shear strain, published: 0.132 permille, computed: segment.gamma}
      - {id: S3a, what: shear at cracking, published: 5.94 MN, computed: segment.V_cr, note: *law}
      - {id: S3b, what: angle of the first cracks, published: 21.2 deg, computed: segment.theta_cr, note: 25–30° was observed}
      - {id: S8, what: greatest shear, published: 9.6 MN, computed: segment.V_u, note: *law}
      - {id: S9a, what: shear strain with cracks of 0.4 mm, published: 1.35 permille, computed: segment.gamma_w}
      - {id: S9b, what: share of the stiffness that is left, published: 0.33, computed: segment.chi, note: *law}
      - {id: T7a, what: day of cracking, published: 200 days, computed: segment.t_cr, scenario: constant, note: *law}
      - {id: T7b, what: final shear strain, published: 0.757 permille, computed: segment.gamma_t, scenario: constant, note: &compounded each of its creep steps multiplied the crept strain}
      - {id: T7c, what: final stress in the links, published: 92.9 MPa, computed: segment.f_v_t, scenario: constant, note: *compounded}
      - {id: T7d, what: final crack width, published: 0.19 mm, computed: segment.w_t, scenario: constant, note: *compounded}
