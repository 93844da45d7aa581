# The cracked webs: first the one segment under the published forces, then the main span under the computed ones.
calculations:
  segment:
    type: mcft_section
    section: segment_142
    My: -27.3 MNm
    N: 0.83 MN
    V: 2.28 MN
    laws: &laws {fcr: 1.8, Ec: 26355, interlock: 0.179}
    crack_spacing: &spacing {longitudinal: {distance: 100 mm, spacing: 160 mm, diameter: 12 mm}, transverse: {distance: t_web / 2 - 42 mm}}
    creep:
      loaded_at: 7
      duration: 26280 days
      forces:
        - {day: 0, My: -29.5 MNm, N: 0.41 MN}
        - {day: 100, My: -28.1 MNm, N: 0.65 MN}
        - {day: 365, My: -27.4 MNm, N: 0.93 MN}
        - {day: 1314, My: -25.8 MNm, N: 1.17 MN}
        - {day: 2628, My: -25.3 MNm, N: 1.26 MN}
        - {day: 5256, My: -24.9 MNm, N: 1.32 MN}
        - {day: 13140, My: -24.5 MNm, N: 1.38 MN}
    observed: {crack_width: [0.3 mm, 0.5 mm], crack_angle: [25, 30], day: t_seen}

  webs:
    type: web
    member: deck
    from: 74
    to: 310
    except: [[x_4 - 3 m, x_4 + 3 m], [x_5 - 3 m, x_5 + 3 m]]
    stages: [opening, inspection, end]
    traffic: Bk10
    laws: *laws
    crack_spacing: *spacing
    observed:
      stage: inspection
      since: opening
      cracks:
        - {from: 135, to: 190, crack_width: [0.10 mm, 0.15 mm]}
        - {from: 194, to: 249, crack_width: [0.10 mm, 0.15 mm]}
        - {from: 160, to: 185, crack_width: [0.3 mm, 0.5 mm]}
        - {from: 199, to: 224, crack_width: [0.3 mm, 0.5 mm]}

  summary:
    type: sheet
    title: The sag, and the margin against cracking
    values:
      u_0: {value: stages.opening.points.mid.uz, unit: mm, description: displacement of midspan at the opening}
      u_70: {value: stages.end.points.mid.uz, unit: mm, description: the same after 70 years}
      delta: {value: u_0 - u_70, unit: mm, description: sag at midspan in 70 years}
      V_Q: {value: 1.65 MN, description: shear from traffic in the publication}
      V_G: {value: segment.V_Ed, description: permanent shear in segment 142}
      V_cr: {value: segment.V_cr, description: shear that cracks it}
      V: {value: V_G + V_Q, unit: kN, description: shear in service}
      eta: {value: V / V_cr, unit: '%', description: share of the cracking shear}
