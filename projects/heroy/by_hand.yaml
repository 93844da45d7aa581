# The model against statics. Each sheet ends with the ratio of the model's result to the one by hand.
calculations:
  arch:
    type: sheet
    title: The surfacing on the main span, by hand
    values:
      q: {value: g_deck, description: 'surfacing, railings and edge beams'}
      L: {value: x_4 - x_3, unit: m, description: span}
      M_clamped: {value: -q * L^2 / 12, unit: kNm, description: 'at the ends of a level, prismatic, clamped beam'}
      M_middle: {value: q * L^2 / 24, unit: kNm, description: in its middle}
      M_3: {value: load_cases.SDL.points.axis_3.My, description: at axis 3}
      M_4: {value: load_cases.SDL.points.axis_4.My, description: at axis 4}
      M_m: {value: load_cases.SDL.points.midspan.My, description: 'at midspan; the haunches and the arch take most of it away'}
      H: {value: -load_cases.SDL.points.midspan.N, unit: kN, description: thrust of the arch}
      z_m: {value: sections.box.zc, description: centroid at midspan from the top}
      z_p: {value: sections.box_at_pier.zc, description: the same at a pier}
      f: {value: 6.2 % * (L - 6.2 % * 1300 m) / 2 + z_m - z_p, unit: m, description: rise of the centroid line}
      M_hand: {value: q * L^2 / 8, unit: kNm, description: moment of the load on a simple span}
      M_model: {value: M_m - (M_3 + M_4) / 2 + H * f, unit: kNm, description: what the model sets against it}
      ratio: M_model / M_hand

  # The area grows in step with the depth.
  arm:
    type: sheet
    title: One arm before the closure, by hand
    values:
      g_0: {value: 25 kN/m3 * sections.box.A, unit: kN/m, description: weight where the depth is 3.02 m}
      g_p: {value: 25 kN/m3 * (sections.box_at_pier.A - sections.box.A), unit: kN/m, description: what the haunch adds at the pier}
      g_20: {value: g_p * (7.35 m - 3.02 m) / 6.8 m, unit: kN/m, description: the same at 20 m}
      g_40: {value: g_p * (5.2 m - 3.02 m) / 6.8 m, unit: kN/m, description: at 40 m}
      g_60: {value: g_p * (3.45 m - 3.02 m) / 6.8 m, unit: kN/m, description: 'at 60 m; nothing is left at 80 m'}
      P: {value: 500 kN, description: traveller at 80 m}
      V_hand: {value: g_0 * 84 m + 20 m / 3 * (g_p + 4 * g_20 + 2 * g_40 + 4 * g_60) + P, unit: kN, description: 'weight of the arm, by Simpson''s rule'}
      M_hand: {value: -g_0 * (84 m)^2 / 2 - 20 m / 3 * (4 * g_20 * 20 m + 2 * g_40 * 40 m + 4 * g_60 * 60 m) - P * 80 m, unit: kNm, description: its moment about the pier}
      R_hand: {value: 2 * V_hand + 25 kN/m3 * sections.main_pier.A * h_pier, unit: kN, description: two arms and the pier}
      M_model: {value: stages.cantilevers.secondary.axis_3.My, description: moment at axis 3}
      R_model: {value: stages.cantilevers.reactions.P3.foot.Fz, description: reaction under pier 3}
      M_foot: {value: stages.cantilevers.reactions.P3.foot.My, description: 'moment there, which balanced arms make small'}
      ratio_R: R_model / R_hand
      ratio_M: M_model / M_hand

  combination:
    type: sheet
    title: Set b at midspan with the traffic leading, by hand
    clause: R412 table 3.3-1, b
    values:
      M_G: {value: stages.year_100.secondary.midspan.My, description: all permanent actions after 100 years}
      M_Q: {value: traffic.Bk10.points.midspan.My.max, description: traffic}
      M_T: {value: load_cases.T.6.points.midspan.My, description: cold weather with a warm top}
      M_W: {value: load_cases.Wz_traffic.points.midspan.My, description: 'wind with traffic, downward'}
      M_B3: {value: load_cases.Bk10.braking.1.points.midspan.My, description: braking at axis 3}
      M_B4: {value: load_cases.Bk10.braking.2.points.midspan.My, description: braking at axis 4}
      M_hand: {value: 'M_G + 1.2 * M_Q + 0.8 * (M_T + M_W + max(abs(M_B3), abs(M_B4)))', unit: kNm, description: design moment}
      M_model: {value: combinations.b.points.midspan.My.max, description: the envelope}
      ratio: M_model / M_hand
