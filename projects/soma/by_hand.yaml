# The study's checks by hand, done again, and set beside its figures.
calculations:
  weight:
    type: sheet
    title: The weight of the bridge by hand
    values:
      gamma: {value: 25 kN/m3, description: reinforced concrete}
      A: {value: sections.deck.A, description: area of the deck}
      G_deck: {value: gamma * A * (L - 2 * x_S), unit: kN, description: deck between the end blocks}
      G_columns: {value: 2 * gamma * pi * (0.4 m)^2 * 4 m, unit: kN, description: columns}
      G_blocks: {value: 2 * gamma * 4.08 m2 * x_S, unit: kN, description: end blocks}
      G: {value: G_deck + G_columns + G_blocks + 2 * G_wall, unit: kN, description: 'all, with the end walls'}
  distribution:
    type: sheet
    title: The moments at axis 2 by distribution, in a symmetric plane frame under the deck's weight
    values:
      g: {value: 25 kN/m3 * sections.deck.A, unit: kN/m, description: weight of the deck}
      I_b: {value: sections.deck.Iy, description: deck}
      I_c: {value: sections.column.Iy, description: column}
      H: {value: 4 m + h, description: from the column's foot to the top of the deck}
      k_1: {value: 3 * I_b / s_1, unit: m3, description: 'stiffness of the side span, pinned at axis 1'}
      k_2: {value: 2 * I_b / s_2, unit: m3, description: stiffness of the main span in symmetric bending}
      k_c: {value: 4 * I_c / H, unit: m3, description: stiffness of the column}
      M_10: {value: g * s_1^2 / 8, unit: kNm, description: fixed-end moment of the side span}
      M_20: {value: g * s_2^2 / 12, unit: kNm, description: fixed-end moment of the main span}
      M_1: {value: M_10 + (M_20 - M_10) * k_1 / (k_1 + k_2 + k_c), unit: kNm, description: hogging in the side span}
      M_2: {value: M_20 - (M_20 - M_10) * k_2 / (k_1 + k_2 + k_c), unit: kNm, description: hogging in the main span}
      M_c: {value: M_2 - M_1, unit: kNm, description: at the top of the column}
      R_1: {value: g * s_1 / 2 - M_1 / s_1, unit: kN, description: reaction at axis 1}
      N_c: {value: g * (s_1 + s_2 / 2) - R_1, unit: kN, description: load on the column}
      V_c: {value: 1.5 * M_c / H, unit: kN, description: shear in the column}
      M_side: {value: R_1^2 / (2 * g), unit: kNm, description: largest in the side span}
      M_mid: {value: g * s_2^2 / 8 - M_2, unit: kNm, description: in the middle of the main span}
  cracked: {type: cracked_section, section: light}
  overhang:
    type: sheet
    title: The outer part of a wing as a cantilever under its own weight
    values:
      a: {value: 750 mm, description: length}
      t_1: {value: 260 mm, description: thickness at the tip}
      t_2: {value: 350 mm, description: thickness at the root}
      v: {value: 25 kN/m3 * a * (t_1 + t_2) / 2, unit: kN/m, description: shear at the root}
      e: {value: a * (2 * t_1 + t_2) / (3 * (t_1 + t_2)), unit: mm, description: its lever arm}
      m_root: {value: v * e, unit: kNm/m, description: moment at the root}
      d: {value: 208 mm, description: effective depth in the study}
      a_s: {value: m_root / (0.87 * 500 MPa * 0.95 * d), unit: mm2/m, description: 'top steel, with the longest lever arm allowed'}
  sandwich:
    type: sheet
    title: The top steel at the column by the sandwich model, from the study's shell forces in LC1
    clause: EN 1992-2 Annex LL
    values:
      m_x: {value: -406.2 kNm/m, description: 'moment along, on the centreline at B-B'}
      m_y: {value: -134.6 kNm/m, description: moment across}
      n_x: {value: -259.0 kN/m, description: membrane force along}
      n_y: {value: -125.4 kN/m, description: membrane force across}
      z: {value: 0.9 * 630 mm, unit: mm, description: lever arm}
      f_yd: {value: 500 MPa / 1.15, unit: MPa, description: design strength of the bars}
      a_sx: {value: (n_x / 2 - m_x / z) / f_yd, unit: cm2/m, description: steel along}
      a_sy: {value: (n_y / 2 - m_y / z) / f_yd, unit: cm2/m, description: steel across}
  totals:
    type: sheet
    title: The study's listings of top steel at B-B in LC1, summed by the trapezoidal rule
    values:
      A_sl: {value: (0.5 m * (8.98 + 2 * 11.48 + 10.19) + 0.375 m * (10.19 + 2 * (8.32 + 7.00 + 7.06) + 5.74)) * 1 cm2/m, unit: cm2, description: 'along, over both halves of the width'}
      A_st: {value: (0.1135 m * (1.7239 + 1.8803) + 1.0494 m * (1.8803 + 4.8986) + 0.9669 m * (4.8986 + 2.4411) + 0.8702 m * (2.4411 + 0.9088)) / 2 * 1 cm2/m, unit: cm2, description: 'across, over 3 m'}

comparisons:
  by_hand:
    title: The published checks by hand beside ours
    rows:
      - {id: H1a, what: area of the deck, published: 2.7824 m2, computed: sections.deck.A}
      - {id: H1b, what: its centroid below the top, published: 312.47 mm, computed: -sections.deck.zc}
      - {id: H1c, what: Iy, published: 0.11813 m4, computed: sections.deck.Iy}
      - {id: H1d, what: Iz, published: 4.047 m4, computed: sections.deck.Iz}
      - {id: H2a, what: torsion constant, published: 0.3694 m4, computed: sections.deck.J}
      - {id: H2b, what: vertical shear area, published: 0.8344 m2, computed: sections.deck.Az}
      - {id: H3, what: weight by hand, published: 3114.66 kN, computed: weight.G, note: a slip in the deck's volume}
      - id: H4
        what: sum of the reactions in LC1
        published: 3116.6 kN
        computed: 2 * (models.shell.load_cases.LC1.reactions.axis1.left.Fz + models.shell.load_cases.LC1.reactions.axis1.right.Fz + models.shell.load_cases.LC1.reactions.axis2.foot.Fz)
        scenario: top/2.2
      - {id: H5, what: moment at the wing's root, published: 2.036 kNm/m, computed: overhang.m_root}
      - {id: H6, what: its steel, published: 23.3 mm2/m, computed: overhang.a_s, note: the moment was rounded to 2.0}
      - {id: H8a, what: 'sandwich, along', published: 13.55 cm2/m, computed: sandwich.a_sx}
      - {id: H8b, what: 'sandwich, across', published: 3.99 cm2/m, computed: sandwich.a_sy}
      - {id: H9, what: sum of the steel along, published: 44.97 cm2, computed: totals.A_sl, note: the table does not follow from the listing}
      - {id: H10, what: sum of the steel across, published: 9.19 cm2, computed: totals.A_st, note: likewise}
      - {id: H11, what: cracked Iy, published: 0.05279 m4, computed: cracked.I_cr_sagging, note: taken about the uncracked centroid}
      - {id: X1a, what: 'distribution, side span', published: 1266.95 kNm, computed: distribution.M_1, note: the column's I was entered as 0.0211}
      - {id: X1b, what: main span, published: 1385.47 kNm, computed: distribution.M_2}
      - {id: X1c, what: top of the column, published: 118.50 kNm, computed: distribution.M_c}
      - {id: X2a, what: reaction at axis 1, published: 267.40 kN, computed: distribution.R_1}
      - {id: X2b, what: load on the column, published: 1054.24 kN, computed: distribution.N_c}
      - {id: X2c, what: shear in the column, published: 37.42 kN, computed: distribution.V_c}
      - {id: X2d, what: largest moment in the side span, published: 513.96 kNm, computed: distribution.M_side}
      - {id: X2e, what: moment at C-C, published: 840.45 kNm, computed: distribution.M_mid}
      - {id: B18a, what: 'beam, LC1, My at axis 2', published: -1389 kNm, computed: models.beam.load_cases.LC1.points.axis2.My, scenario: top/2.2}
      - {id: B18b, what: 'beam, LC1, shear at S-S', published: 244 kN, computed: models.beam.load_cases.LC1.points.S.Vz, scenario: top/2.2}
      - {id: B18c, what: 'beam, LC1, load on the column', published: 1050 kN, computed: models.beam.load_cases.LC1.reactions.axis2.foot.Fz - weight.G_columns / 2}
      - {id: S19a, what: 'shell, LC1, shear at S-S', published: 212 kN, computed: models.shell.load_cases.LC1.points.S.Vz, scenario: top/2.2, note: the published cuts lose shear}
      - {id: S19b, what: 'shell, LC1, load on the column', published: 982 kN, computed: models.shell.load_cases.LC1.reactions.axis2.foot.Fz - weight.G_columns / 2, scenario: steel/2.2, note: likewise}
