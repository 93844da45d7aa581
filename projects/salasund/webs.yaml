# The cracked webs: first the one segment under the published forces, then the main span under the computed ones.
calculations:
  segment: &segment
    type: mcft_section
    section: segment_142
    My: -27.3 MNm
    N: 0.83 MN
    V: 2.28 MN
    laws: &laws {fcr: 1.8, Ec: 26355, interlock: 0.179}
    crack_spacing: &spacing {longitudinal: {distance: 100 mm, spacing: 160 mm, diameter: 12 mm}, transverse: {distance: t_web / 2 - 42 mm}}
    creep: {loaded_at: 7, duration: 26280 days}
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
      delta: {value: stages.opening.points.mid.uz - stages.end.points.mid.uz, unit: mm, description: sag at midspan in 70 years}
      V_Q: {value: 1.65 MN, description: shear from traffic in the publication}
      eta: {value: (segment.V_Ed + V_Q) / segment.V_cr, unit: '%', description: share of the cracking shear}
