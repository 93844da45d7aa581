# The bridge is described once. The second model takes all of it, and turns the girder into shells.
models:
  beam:
    title: The beam model
    <<: &bridge
      analysis: {shear_centre: true}
      # The short first and last spans are the ends beyond the bearings, so deck.1 to deck.4 are the four axes.
      girders:
        deck: &deck
          spans: [x_1, s_1, s_2, s_1, x_1]
          section: deck
          axis: top
          stretches:
            - {to: x_S, section: end_block}
            - {from: L - x_S, section: end_block}
      piers:
        assumed: the bearings sit under the soffit and are held sideways, which is fitted to the published torsion at the ends
        axis1: {at: deck.1, joint: sliding, spacing: 1.5 m}
        axis2: {at: deck.2, joint: monolithic, section: column, height: 4 m}
        axis3: {at: deck.3, joint: monolithic, section: column, height: 4 m}
        axis4: {at: deck.4, joint: sliding, spacing: 1.5 m}

      # LC1 to LC5 are the study's cases. The rest are for the design.
      load_cases:
        LC1:
          description: self-weight
          loads:
            - {type: self_weight}
            - {type: area, member: deck, x: [0, x_S], qz: -g_block / B}
            - {type: area, member: deck, x: [L - x_S, L], qz: -g_block / B}
            - {type: point, node: axis1.left, Fz: -G_wall / 2}
            - {type: point, node: axis1.right, Fz: -G_wall / 2}
            - {type: point, node: axis4.left, Fz: -G_wall / 2}
            - {type: point, node: axis4.right, Fz: -G_wall / 2}
        LC2: {action: crowd, description: crowd on the main span, loads: [{type: area, member: deck, x: [x_2, x_3], qz: -q}]}
        LC3:
          action: temperature
          description: 'expansion, with the top warmer'
          assumed: 'the columns are not heated, and the shell takes the difference over its local thickness; both are fitted to the published moments'
          loads: [{type: temperature, member: deck, uniform: climate.Delta_T_exp, difference_z: climate.omega_M * climate.Delta_T_heat}]
        LC4: {action: crowd, description: crowd on the right half, loads: [{type: area, member: deck, x: [x_1, x_4], y: [-B / 2, 0], qz: -q}]}
        LC5:
          action: traffic
          description: the truck along the right edge
          loads:
            - {type: area, member: deck, x: [x_a - 0.25 m, x_a + 0.25 m], y: [-0.25, 0.25], qz: -p_wheel}
            - {type: area, member: deck, x: [x_a - 0.25 m, x_a + 0.25 m], y: [-2.25, -1.75], qz: -p_wheel}
            - {type: area, member: deck, x: [x_a + 0.95 m, x_a + 1.45 m], y: [-0.25, 0.25], qz: -p_wheel}
            - {type: area, member: deck, x: [x_a + 0.95 m, x_a + 1.45 m], y: [-2.25, -1.75], qz: -p_wheel}
        G2:
          description: 'surfacing, edge beams and railings'
          loads:
            - {type: area, member: deck, qz: -g_surfacing}
            - {type: line, member: deck, ey: B / 2, qz: -g_edge}
            - {type: line, member: deck, ey: -B / 2, qz: -g_edge}
        T: {action: temperature, thermal: {from: climate, deck: deck}}
        SH: {action: shrinkage, description: 'shrinkage, eased by creep', loads: [{type: strain, member: deck, strain: -k_creep * eps_cs}]}
        S1: {action: settlement, description: 'axis 1 settles, eased by creep', loads: [{type: settlement, node: [axis1.left, axis1.right], uz: -k_creep * delta}]}
        S2: {action: settlement, description: the same for axis 2, loads: [{type: settlement, node: axis2.foot, uz: -k_creep * delta}]}
        S3: {action: settlement, description: the same for axis 3, loads: [{type: settlement, node: axis3.foot, uz: -k_creep * delta}]}
        S4: {action: settlement, description: the same for axis 4, loads: [{type: settlement, node: [axis4.left, axis4.right], uz: -k_creep * delta}]}
        W: {action: wind, description: wind across, reversible: true, loads: [{type: line, member: deck, qy: wind.w_across}]}
        H: {action: braking, description: braking, reversible: true, loads: [{type: line, member: deck, qx: braking.Q_flk / L}]}
      traffic:
        people: {along: deck, vehicle: crowd, carriageway: [-B / 2, B / 2]}
        truck: {along: deck, vehicle: truck, carriageway: [-2.25, 2.25]}
      exclusive:
        - [people, truck, LC2, LC4, LC5]
        - [T, LC3]
        - [S1, S2, S3, S4]

    points:
      <<: &sections
        S: {member: deck, at: x_S}
        span: {member: deck, at: x_1 + 0.355 * s_1}
        A: {member: deck, at: x_A}
        Bl: {member: deck, at: x_Bl, before: true}
        axis2: {member: deck, at: x_2}
        Br: {member: deck, at: x_Br}
        C: {member: deck, at: x_C}
      node: {member: deck, at: x_node}

    # The bridge and its design loads are symmetric, so one half is checked.
    checks:
      deck:
        type: concrete
        title: The deck as a beam
        member: deck
        from: x_S
        to: x_C
        except: [[x_Bl, x_Br]]
        criteria: [bending, shear, chord_tension, detailing, minimum_steel, stress, stress_lasting, crack_width]
        stress: {phi: phi}
        crack_width: {limit: w_max, phi: phi, cover: 75 mm}
      twist: {type: concrete, title: 'The deck in torsion, at the supports and in the spans', member: deck, at: [x_S + 1 mm, x_A, x_Bl, x_Br, x_C], criteria: torsion}
      column:
        type: concrete
        title: Column
        member: axis2
        slenderness: {phi: phi, y: {l0: 1.2 * 4 m}, z: {l0: 2 * 4 m}}
        crack_width: {limit: w_max, phi: phi, cover: 75 mm}
      sag: {type: deflection, title: Deflection under traffic, member: deck, from: x_1, to: x_C, ratio: 350, only: [people, truck]}
      comfort: {type: frequency, title: Comfort}

  shell:
    title: The shell model
    <<: *bridge
    # Rows of nodes at the faces of both columns make the shells round them alike.
    girders:
      deck: {<<: *deck, nodes: {face1: x_Bl, face2: x_Br, face3: L - x_Br, face4: L - x_Bl}}
    shells:
      deck: {mesh: mesh, across: 0.375 m}
    points:
      <<: *sections
      wing: {slab: deck, at: [x_C, 1.75]}
    checks:
      core:
        <<: &slab {type: slab, slab: deck, material: B500, crack_width: w_max}
        title: The middle of the deck in the spans
        x: [x_S, x_C]
        y: [-1.75, 0]
        leave_out: [{x: &over [x_2 - 3 m, x_2 + 3 m]}, {at: [x_1, -0.75], distance: 0.9 m}]
        bars: &bars
          top_y: {diameter: 20 mm, spacing: 150 mm, cover: c}
          top_x: {diameter: 20 mm, spacing: 100 mm, cover: c + 20 mm}
          bottom_y: {diameter: 20 mm, spacing: 150 mm, cover: c}
          bottom_x: {diameter: 25 mm, spacing: 90 mm, cover: c + 20 mm}
        links: &links {diameter: 12 mm, spacing: [150 mm, 300 mm], cot_theta: 1.5}
      support:
        <<: *slab
        title: The deck round a column
        x: *over
        y: [-2.25, 0]
        leave_out: [{at: [x_2, 0], distance: 1 m}]
        bars: &heavy
          <<: *bars
          top_y: {diameter: 20 mm, spacing: 100 mm, cover: c}
          top_x: {diameter: 32 mm, spacing: 100 mm, cover: c + 20 mm}
        links: *links
      # Within an effective depth of the column, the shear is a matter of punching.
      face: {<<: *slab, title: The deck at the column's face, x: [x_2 - 1 m, x_2 + 1 m], y: [-1, 0], leave_out: [{at: [x_2, 0], distance: 0.4 m}], bars: *heavy, shear: false}
      wing:
        <<: *slab
        title: The wings in the spans
        x: [x_S, x_C]
        y: [-2.25, -1.75]
        leave_out: [{x: *over}]
        bars:
          top_y: {diameter: 16 mm, spacing: 150 mm, cover: c}
          top_x: {diameter: 20 mm, spacing: 100 mm, cover: c + 16 mm}
          bottom_y: {diameter: 16 mm, spacing: 150 mm, cover: c}
          bottom_x: {diameter: 20 mm, spacing: 150 mm, cover: c + 16 mm}
      punching: {type: punching, title: The deck over a column, member: axis2, at: 4 m, material: B45, d: 637 mm, rho_x: 1.29 %, rho_y: 0.48 %, diameter: 800 mm}

checks:
  ends: {type: not_checked, title: 'End blocks, end walls, bearings, and the deck within 0.9 m of a bearing', reason: their drawings are not legible in the study}
  edges: {type: not_checked, title: The outer 0.25 m of each wing, reason: 'it belongs to the edge beam, which is not modelled; without that beam it would fail in shear under a wheel near a column'}
  foundations: {type: not_checked, title: Foundations, reason: there are no data on the ground}
  impact: {type: not_checked, title: Impact on the columns and the railing, reason: the road below is not described}

waive:
  - {member: beam.deck, topic: [bending, stability], from: x_C, to: L - x_S, reason: 'the bridge and its design loads are symmetric, and the other half is checked'}
  - {member: beam.deck, topic: [bending, stability], from: x_Bl, to: x_Br, reason: 'this lies over the column, which is cast in one with the deck, and the faces are checked'}
  - {member: beam.axis3, topic: [bending, shear, torsion, stability], reason: it is the mirror image of the column at axis 2}
  - {member: [shell.axis2, shell.axis3], topic: [bending, shear, torsion, stability], reason: the columns are checked in the beam model}
