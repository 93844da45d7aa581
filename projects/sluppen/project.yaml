# Sluppen bridge, Trondheim: steel girders and a timber deck, assessed as a footbridge.
# Rebuilt from the published assessment (NTNU, 2024). X runs along each member here; the publication has it across the bridge.
spenn: 1
include: [basis.yaml, deck.yaml, girders.yaml, studies.yaml, published.yaml]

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

waive:
  - member: [railing.outrigger, railing.post, railing.head, railing.brace]
    topic: [bending, axial, shear, stability]
    reason: N101 takes the load on a railing without a load factor, so it is checked under that load and not in 6.10a and 6.10b

report:
  text:
    summary: >
      The bridge {{ if project passes }}is **adequate**{{ else if project fails }}is **not adequate**{{ else }}is **not shown to be adequate**{{ end }}
      as it stands. Before any corrosion is counted, the footway girder HE 650 A {{ checks.girders.HE650.bending.verdict }} in bending and
      {{ checks.girders.HE650.lateral_buckling.verdict }} in lateral buckling. The HE 900 A {{ checks.girders.HE900.bending.verdict }} in
      bending and {{ checks.girders.HE900.lateral_buckling.verdict }} in lateral buckling. A wheel of the service vehicle on the footway overhang
      takes the cross-beams to a utilisation of {{ checks.crossbeam.beam.bending.utilisation }}, a case that the publication did not try.
      {{ expect checks.crossbeam.beam.bending.at = 2.10 m }}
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
      {{ if checks.girders.HE650 fails or checks.girders.HE900 fails }}
      - The **footway girders** must be strengthened or relieved. Halving the asphalt on the footway brings the HE 650 A from
        {{ checks.girders.HE650.lateral_buckling.utilisation }} to {{ thin_asphalt: checks.girders.HE650.lateral_buckling.utilisation }} in lateral
        buckling. If a sample shows the steel of 1976 to be S275, the loss of flange that they can take is {{ limits.rust }},
        against the 41 % that was measured at the worst place.
      {{ end }}
      - The **cross-beams** {{ checks.crossbeam.beam.bending.verdict | plural }} in bending and {{ checks.crossbeam.beam.shear.verdict | plural }} in shear.
        {{ if checks.crossbeam.beam fails }}The service vehicle must be kept off the overhangs, or the cross-beams strengthened.{{ end }}
      - The timber of the **railing** {{ checks.railing.frame.verdict }}, and its height {{ checks.railing.height.verdict }}.
      - The check of the girders' **frequency** {{ checks.girders.vibration.verdict }}.
        {{ if checks.girders.vibration fails }}The comfort of pedestrians must therefore be shown by a dynamic analysis.{{ end }}
  references:
    - Assessment of Sluppen bridge as a footbridge. Thesis, Norwegian University of Science and Technology (NTNU), 2024.
    - Statens vegvesen, handbooks N400, N101, V412 and V413.
