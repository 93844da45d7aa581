# Soma Øst: a cast-in-place slab bridge for walkers and cyclists, as a beam and as a shell.
# Rebuilt from the published study (University of Stavanger, 2018), and taken on to a design of the deck and the columns.
spenn: 1
include: [models.yaml, study.yaml, by_hand.yaml, published.yaml]

project:
  title: Soma Øst
  subtitle: A slab bridge as a beam and as a shell, and the design of its deck
  number: EX-03
  notice: >
    A worked example, rebuilt from a published study with some inputs assumed.
    It is no assessment of the real bridge.
  revisions:
    - {revision: A, description: Worked example}

parameters:
  s_1: {value: 11 m, description: side span}
  s_2: {value: 16 m, description: main span}
  B: {value: 5 m, description: width of the deck}
  h: {value: 750 mm, description: depth of the deck}
  mesh: {value: 0.5 m, description: length of a shell}
  # Distances along the deck count from its end, which lies just beyond axis 1.
  x_1: {value: 0.35 m, description: axis 1, assumed: the end block's place is not legible in the study}
  x_2: {value: x_1 + s_1, description: axis 2}
  x_3: {value: x_2 + s_2, description: axis 3}
  x_4: {value: x_3 + s_1, description: axis 4}
  L: {value: x_4 + x_1, description: length of the deck}
  x_S: {value: x_1 + 0.4 m, description: 'section S-S, where the end block stops', assumed: fitted to the published torsion at S-S}
  x_A: {value: x_1 + s_1 / 2, description: section A-A}
  x_node: {value: x_1 + 5.45 m, description: the node at which the study read A-A in the beam, assumed: fitted to the published forces at A-A}
  x_Bl: {value: x_2 - 0.333 m, description: 'section B-B, at the column''s face in the side span'}
  x_Br: {value: x_2 + 0.333 m, description: the same in the main span}
  x_C: {value: L / 2, description: section C-C}
  x_a: {value: x_1 + 8.33 m, description: the truck's first axle in LC5, assumed: worked back from the published torsion}
  q: {value: 5 kN/m2, description: crowd, source: EN 1991-2 NA.5.3.2.1}
  P: {value: 175 kN, description: each axle of a concrete truck}
  p_wheel: {value: P / 2 / (0.5 m)^2, unit: kN/m2, description: pressure under a wheel}
  g_block: {value: (4.08 m2 - B * h) * 25 kN/m3, unit: kN/m, description: the part of an end block outside its rectangle}
  G_wall: {value: 2.75 m2 * 1.95 m * 25 kN/m3, unit: kN, description: each end wall, assumed: the study gives the length of both walls together}
  a_bars: {value: 100 mm, description: from a face to the bars that a load case needs, assumed: fitted to the beam's published steel; the shell's lever arm of 0.9 d is fitted to its published steel}
  cot_T: {value: 1.6, description: cot θ of the struts in torsion, assumed: 'fitted to the published steel, with half of the torsion steel on each face'}
  d_M_max: {value: 5 %, description: 'most that a beam model''s moments may deviate, by our own criterion'}
  d_A_max: {value: 10 %, description: 'most that its steel at the column may fall short, by our own criterion'}
  g_surfacing: {value: 2 kN/m2, description: surfacing}
  g_edge: {value: 3 kN/m, description: each edge beam with its railing, assumed: their drawings are not legible}
  phi: {value: 1.5, description: final creep coefficient, assumed: loaded at 28 days in outdoor air}
  eps_cs: {value: 0.3 ‰, description: final shrinkage, assumed: outdoor air}
  delta: {value: 10 mm, description: settlement of any one axis, assumed: not legible in the study}
  k_creep: {value: 1 / (1 + 0.8 * phi), description: what creep leaves of a restraint that grows slowly}
  c: {value: 90 mm, description: cover of the outer bars}
  w_max: {value: 0.3 mm * 75 / 60, unit: mm, description: 'greatest crack width in XD1, with a nominal cover of 75 mm', source: EN 1992-1-1 table NA.7.1N}

actions:
  climate: {type: temperature, deck: concrete_slab, T_max: 36, T_min: -25, T_0: 10, k_sur_heat: 0.7}
  wind: {type: wind, v_b0: {value: 26 m/s, assumed: the study has no wind}, terrain: II, height: 6 m, width: B, depth: h, length: L}
  braking: {type: footbridge_braking, length: L, width: B, vehicle: 2 * P}

vehicles:
  truck: {name: concrete truck, source: 'the published study, in place of the service vehicle', status: published, axles: [P, P], spacings: [1.2], track: 2.0, wheel: [0.5, 0.5]}

materials:
  B45: {type: concrete, grade: B45, aggregate: 22 mm}
  B500: {type: reinforcement, grade: B500NC}

sections:
  deck:
    material: B45
    <<: &shape {shape: slab, h: h, b: B, b_bottom: 2 m, wing: 0.75 m, tf_root: 350 mm, tf_tip: 260 mm}
    bars:
      - {name: top, material: B500, face: top, diameter: 20 mm, spacing: 100 mm, cover: c + 20 mm}
      - {name: bottom, material: B500, face: bottom, diameter: 25 mm, spacing: 90 mm, cover: c + 20 mm, extent: [-1.75, 1.75]}
    links: {material: B500, diameter: 12 mm, spacing: 150 mm, legs: 9, legs_torsion: 2}
  end_block: {material: B45, shape: slab, h: h, b: B}
  column:
    material: B45
    shape: circle
    diameter: 800 mm
    bars: [{material: B500, face: all, count: 16, diameter: 32 mm, cover: c + 16 mm}]
    links: {material: B500, diameter: 16 mm, spacing: 150 mm}
  light:
    description: the deck with the bars that the study assumed for its cracked stiffness
    material: B45
    <<: *shape
    bars:
      - {material: B500, area: 4976 mm2, at: [[0, -0.116]]}
      - {material: B500, area: 2011 mm2, at: [[0, -0.634]]}

report:
  # Each assumed input would be a further design of both models.
  sensitivity: false
  overlays:
    - {members: [beam.deck, shell.deck], cases: [LC1, LC2, LC3], force: My}
    - {members: [beam.deck, shell.deck], cases: [LC4, LC5], force: T}
    - {members: [beam.deck, shell.deck], cases: LC3, force: N}
    - {members: [beam.deck, shell.deck], cases: LC5, force: uz}
  text:
    summary: |
      With the bars that are given here, the deck as a beam {{ checks.beam.deck.bending.verdict }} in bending, {{ checks.beam.deck.shear.verdict }} in
      shear and {{ checks.beam.twist.verdict }} in torsion at five sections. In the quarter of the shell that is checked, the bars {{ checks.shell.core.bars.verdict | plural }} in the spans,
      {{ checks.shell.support.bars.verdict | plural }} round the column, {{ checks.shell.face.bars.verdict | plural }} at its face and {{ checks.shell.wing.bars.verdict | plural }} in the wings. The column
      {{ checks.beam.column.bending.verdict }} in bending. The **crack width {{ checks.beam.deck.crack_width.verdict }}** in the beam and
      **{{ checks.shell.core.crack_width.verdict }}** in the shell, under half of each variable action, which the Norwegian annex asks for.

      On the study's mesh, **a beam model serves from about L/B = 2.2**, which is this bridge's ratio, and not at 1.5. A finer mesh moves
      that limit up. {{ expect 1 - beam1.A_s_top_B / shell1.A_sl_top_B > steel/2.2: serves.d_A }} The conclusion states the criterion.
      At no ratio does a beam show the transverse steel that the deck needs over the columns and under a wheel.
    basis: |
      A foot and cycle bridge of reinforced concrete, {{ B }} wide, spans {{ s_1 }}, {{ s_2 }} and {{ s_1 }}. It is cast in one with two
      columns, and rests on two sliding bearings at each end. The deck is taken as straight and level, and its edge beams add weight but no stiffness.

      The bridge is described once and analysed twice, as a beam and as a shell, both uncracked. The study compares the two under
      five load cases, LC1 to LC5, for four ratios L/B of side span to width. It forms no combinations. The design that
      follows it here is our own: it adds the other actions, lets the crowd and a concrete truck stand where they are worst,
      and checks bars that we have chosen, in one half of the symmetric bridge. Settlement and shrinkage are eased by creep.

      The sections are S-S by the end block, A-A in the side span, B-B at the face of the column and C-C in the middle of the bridge.
    scenarios: |
      The scenarios make the same bridge with four sets of spans, on the study's mesh. A deviation is 1 − beam / shell.

      The main span carries an axial force, so its moment depends on the axis that it is taken about. The study's beam moments are
      about the centroid, and its shell moments are reproduced by taking them about the top of the deck. Its transverse steel in the
      spans is reproduced by the rule that asks for 20 % of the main steel, not by any force.
    conclusion: |
      The study asks above which ratio L/B of side span to width a beam model serves. We let it serve where its moments under weight and crowd lie
      within {{ d_M_max }} of the shell's, at B-B and C-C and about the same axis, and where its longitudinal steel at the column falls short of the
      shell's by at most {{ d_A_max }}, under weight, crowd and temperature.

      | L/B | Moments deviate by | Steel at the column falls short by | A beam serves |
      | --- | ---: | ---: | --- |
      | 1.1 | {{ steel/1.1: serves.d_M }} | {{ steel/1.1: serves.d_A }} | {{ if steel/1.1: serves.eta <= 1 }}yes{{ else }}no{{ end }} |
      | 1.5 | {{ steel/1.5: serves.d_M }} | {{ steel/1.5: serves.d_A }} | {{ if steel/1.5: serves.eta <= 1 }}yes{{ else }}no{{ end }} |
      | 2.2 | {{ steel/2.2: serves.d_M }} | {{ steel/2.2: serves.d_A }} | {{ if steel/2.2: serves.eta <= 1 }}yes{{ else }}no{{ end }} |
      | 3.0 | {{ steel/3.0: serves.d_M }} | {{ steel/3.0: serves.d_A }} | {{ if steel/3.0: serves.eta <= 1 }}yes{{ else }}no{{ end }} |

      {{ expect steel/1.5: serves.eta > 1 and steel/2.2: serves.eta <= 1 and steel/3.0: serves.eta <= 1 }}
      The limit thus lies between 1.5 and 2.2, which agrees with the study's advice of 2. It comes from the steel, as the moments agree at every ratio.
      It is not sharp: the table has the study's mesh of 1 m, and with the design's mesh of {{ mesh }} the shortfall under weight at L/B = 2.2 is
      {{ 1 - beam1.A_s_top_B / shell1.A_sl_top_B | % }}. In the middle of the main span the beam falls short at every ratio, under weight by
      {{ steel/3.0: 1 - beam1.A_s_bottom_C / shell1.A_sl_bottom_C | % }} at L/B = 3.0, so a longer span does not close that gap.

      - **Moments.** About the same axis, the two models differ little under weight: {{ models.beam.load_cases.LC1.points.C.My }} against
        {{ models.shell.load_cases.LC1.points.C.My }} at C-C. LC3 gives more moment in the beam over the columns. About half of that lies in the load:
        the beam's wings lie wholly in the warm upper part, while the shell takes the difference over the local thickness.
      - **Torsion.** The shell's cuts are in equilibrium, and their torsion follows the beam's. Under the truck, the beam
        asks for longitudinal steel at the top of the side span where the shell asks for transverse steel.
      - **Design.** The beam {{ checks.beam.deck.bending.verdict }} in bending at {{ checks.beam.deck.bending.utilisation }} with the same top bars throughout. The shell
        gathers the hogging moment over the column, and is given Ø32 in place of Ø20 within 3 m of it. The column meets the shell in one node,
        which overstates that peak.
      - **Cracks.** The deck's crack width is {{ checks.beam.deck.crack_width.utilisation }} times its limit as a beam, and
        {{ checks.shell.core.crack_width.utilisation }} times as a shell.
        {{ if checks.beam.deck.crack_width fails or checks.shell.core.crack_width fails }}It needs more bars for that.{{ end }}
  references:
    - Study of Soma Øst as a beam model and as a shell model. Thesis, University of Stavanger, 2018.
    - Statens vegvesen, handbook N400, 2015.
