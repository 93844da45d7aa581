# The deck beside the box, as a strip 1 m wide.
sections:
  overhang:
    description: the overhang at the web, a strip of 1 m
    material: girder
    shape: rectangle
    b: 1 m
    h: 416 mm
    bars: [{material: Ks40, diameter: 16 mm, face: top, cover: 50 mm, spacing: 100 mm}]

calculations:
  wheel:
    type: sheet
    title: A wheel on the overhang
    values:
      F: {value: traffic.Bk10.axle, description: one wheel, assumed: 'a whole axle stands on one wheel, as in the publication'}
      t: {value: 328.4 mm, description: thickness under the wheel}
      b_w: {value: 600 mm + 2 * (30 mm + t / 2), unit: mm, description: width at mid slab under 30 mm of asphalt, source: EN 1991-2 4.3.6}
      mu: {value: 6.5, description: ordinate of the plate's influence surface, source: the publication's chart}
      k: {value: 0.93, description: share of the wheel that reaches the web beside it, source: the publication's chart}
      m_Q: {value: mu * F / (8 * pi), unit: kNm/m, description: moment at the web}
      v_Q: {value: k * F / b_w, unit: kN/m, description: shear at the web}
  strip:
    type: sheet
    title: Design forces in the overhang
    clause: R412 table 3.3-1, a
    values:
      b: {value: 1 m, description: width of the strip}
      g_e: {value: 1 kN/m + 0.25 m * 0.5 m * 25 kN/m3, unit: kN/m, description: 'railing and edge beam, at the tip'}
      g_s: {value: 2.5 kN/m2 * 0.8 m, unit: kN/m, description: surfacing as far as the kerb}
      g_1: {value: 25 kN/m3 * 0.5 m * (416 mm + 270 mm) / 2, unit: kN/m, description: inner 0.5 m of the slab}
      g_2: {value: 25 kN/m3 * 1 m * (270 mm + 200 mm) / 2, unit: kN/m, description: outer 1 m of the slab}
      m_G: {value: g_e * 1.5 m + g_s * 0.4 m + g_1 * 0.25 m + g_2 * 1 m, unit: kNm/m, description: permanent moment}
      v_G: {value: g_e + g_s + g_1 + g_2, unit: kN/m, description: permanent shear}
      m_Q: {value: wheel.m_Q, description: moment from the wheel}
      v_Q: {value: wheel.v_Q, description: shear from the wheel}
      M_Ed: {value: (1.15 * m_G + 1.4 * m_Q) * b, unit: kNm, description: design moment}
      V_Ed: {value: (1.15 * v_G + 1.4 * v_Q) * b, unit: kN, description: design shear}
  overhang: {type: section_check, section: overhang, forces: {My: -strip.M_Ed, Vz: strip.V_Ed}}
