# Sluppen bridge, Trondheim: steel girders and a timber deck, assessed as a footbridge.
# Rebuilt from the published assessment (NTNU, 2024). X runs along each member here; the publication has it across the bridge.
spenn: 1
include: [deck.yaml, girders.yaml, studies.yaml, published.yaml]

project:
  title: Sluppen bridge
  subtitle: Assessment of the steel girders and the timber deck for use as a footbridge
  number: EX-01
  built: 1954
  notice: >
    A worked example, rebuilt from a published assessment with some inputs assumed.
    It is no assessment of the real bridge.
  revisions:
    - {revision: A, description: Worked example}

parameters:
  L_bridge: {value: 80.86 m, description: length of the bridge}
  b_loaded: {value: 8.85 m, description: width between the outer railings}
  t_asphalt: {value: 120 mm, description: asphalt on the carriageway}
  t_asphalt_foot: {value: 120 mm, description: asphalt on the footway, assumed: as on the carriageway; it may be half as thick}
  t_road: {value: 85.5 mm, description: planks of the carriageway}
  t_foot: {value: 48 mm, description: planks of the footway}
  s_beams: {value: 250 mm, description: spacing of the cross-beams}
  gamma_wood: {value: 4.2 kN/m3 * 1.3, description: timber in service class 3, source: N400 10.2.1}
  g_rails: {value: (0.68 kN + 1.09 kN + 0.78 kN) / 2 m, description: the three railings}
  q_crowd: {value: 5 kN/m2, description: crowd, source: EN 1991-2 NA.5.3.2.1}
  k_timber: {value: 0.65, description: 'kmod for every combination, as for medium-term load', source: EN 1995-1-1 table 3.1}

actions:
  road:
    type: layers
    layers:
      - {name: asphalt, thickness: t_asphalt, unit_weight: 25}
      - {name: planks, thickness: t_road, unit_weight: gamma_wood}
      - {name: cross-beams, area: 98 mm * 198 mm, spacing: s_beams, unit_weight: gamma_wood}
  footway:
    type: layers
    layers:
      - {name: asphalt, thickness: t_asphalt_foot, unit_weight: 25}
      - {name: planks, thickness: t_foot, unit_weight: gamma_wood}
      - {name: cross-beams, area: 98 mm * 198 mm, spacing: s_beams, unit_weight: gamma_wood}
  wind: {type: wind, method: simplified, v_b0: 26 m/s, terrain: II, height: 6.5 m, width: 10.45 m, depth: 1.3935 m, length: L_bridge}
  snow: {type: snow, s_k0: 3.5 kN/m2, altitude: 12 m, H_g: 150 m, Delta_s_k: 1 kN/m2}
  braking: {type: footbridge_braking, length: L_bridge, width: b_loaded}
  wheel:
    type: wheel_dispersal
    contact: 200 mm
    surfacing: t_asphalt
    deck: 85 mm
    angle: {value: 30 deg, assumed: by judgement; 15 and 45 degrees are also tried}
    spacing: s_beams
  railing: {type: railing, post_spacing: 2 m, height: 1.15 m}

materials:
  steel: {type: steel, assumed: the drawings name no grade; that of the year of construction applies}
  C24: {type: timber, grade: C24, unit_weight: gamma_wood, assumed: chosen by judgement of the condition}
  T21: {type: timber, grade: T21, unit_weight: 4.12, assumed: chosen by judgement of the condition}
  # The railing is analysed with a third of the short-term stiffness.
  C24_crept: {type: timber, grade: C24, E: 3666.7, G: 230, unit_weight: 4.12}
  T21_crept: {type: timber, grade: T21, E: 3666.7, G: 230, unit_weight: 4.12}

condition:
  - part: Girders
    finding: Corroded flanges and webs. The worst measurement, on the HE 650 A, leaves 59 % of the flange and 85 % of the web.
  - part: Girders
    finding: The top flanges are held by steel angles about six times a span; the drawings show them at the quarter points.
  - part: Bearings
    finding: Elastomeric pads of unknown make, where the drawing of 1953 shows steel plates.

checks:
  fasteners: {type: not_checked, title: Fasteners and flange restraints, reason: their sizes and condition are not known}
  diaphragm: {type: not_checked, title: Planks in their own plane, reason: 'one plank alone would fail across the grain under braking, so the deck must act as a diaphragm, which needs the fasteners'}
  caps: {type: not_checked, title: Splitting and shear of the concrete caps, reason: their size and reinforcement are not known}
  substructure: {type: not_checked, title: 'Piers, piles, abutments and scour', reason: there are no data}
  corner_beams: {type: not_checked, title: Three IPE 330 corner beams, reason: their spans and loads are not known}
  webs: {type: not_checked, title: Webs over the bearings, reason: the stiffeners and bearing plates are not known}
  cross_wind: {type: not_checked, title: Girders under cross wind and uplift, reason: the bracing in plan is not known}
  rails: {type: not_checked, title: Horizontal rails and impact on the railing, reason: the rails' sections are not known}
  fatigue: {type: not_checked, title: Fatigue after 69 years of road traffic, reason: the traffic history and the details are not known}
  comfort: {type: not_checked, title: Comfort of pedestrians, reason: the frequencies call for a dynamic analysis}

report:
  text:
    summary: >
      The bridge is **not adequate** as it stands. The footway girders fail in bending and buckling before any
      corrosion is counted, and a wheel of the service vehicle on the footway overhang takes the cross-beams to a
      utilisation of {{ checks.crossbeam.beam.bending.utilisation }}, a case that the publication did not try.
    basis: |
      A road bridge of 1954, widened by a footway in 1976–77 and closed to cars in 2023, is assessed for walkers,
      cyclists and a service vehicle. Asphalt lies on planks that run along the bridge. They rest on glued cross-beams at
      {{ s_beams }}, and those on four lines of simply supported steel girders, without composite action. The girders
      stand on elastomeric pads on concrete caps.

      Each part has its own model, and hands its load down by tributary width. The girders are first taken as intact;
      the scenarios then corrode them. Wind is combined with traffic, though N400 waives that on footbridges.
      Temperature causes no forces, as the girders slide freely.
    scenarios: >
      The scenario *As published* takes the publication's choices: rounded load factors, a lower snow load,
      $gamma_M1$ = 1.05 with the simplified buckling check, and the deflection under all loads. The comparisons
      set its figures beside those computed here, and say where it erred.
    conclusion: |
      - The **footway girders** must be strengthened or relieved. Halving the asphalt on the footway brings the HE 650 A from
        {{ checks.girders.HE650.bending.utilisation }} to {{ thin_asphalt: checks.girders.HE650.bending.utilisation }} in bending.
        A sample that shows the steel of 1976 to be S275 would let its flanges lose {{ limits.rust }} before that check fails.
      - The **service vehicle** must be kept off the overhangs, or the cross-beams strengthened.
      - The **railing** is strong enough, but too low.
      - All girders vibrate below 5 Hz, so the comfort of pedestrians must be shown.
  references:
    - Assessment of Sluppen bridge as a footbridge. Thesis, Norwegian University of Science and Technology (NTNU), 2024.
    - Statens vegvesen, handbooks N400, N101, V412 and V413.
