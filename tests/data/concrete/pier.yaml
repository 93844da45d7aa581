# The benchmark's job: the same pier, laws and points as tools/peers/section_bench.py.
spenn: 1
project: {title: M-N diagram of a hollow pier}

materials:
  concrete: {type: concrete, fck: 25, gamma_c: 1.5, alpha_cc: 0.85}
  steel: {type: reinforcement, fyk: 500, gamma_s: 1.15, strain_limit: 67.5 permille}

sections:
  pier:
    material: concrete
    shape: polygon
    outline: [[-2.7, -2.5], [2.7, -2.5], [2.7, 2.5], [-2.7, 2.5]]
    holes: [[[-2.2, -2], [2.2, -2], [2.2, 2], [-2.2, 2]]]
    bars:
      - {material: steel, diameter: 25 mm, from: [-2.03, 2.425], to: [2.03, 2.425], count: 15, mirror: z}
      - {material: steel, diameter: 25 mm, from: [-2.03, 2.075], to: [2.03, 2.075], count: 15, mirror: z}
      - {material: steel, diameter: 25 mm, from: [2.625, -1.859], to: [2.625, 1.859], count: 14, mirror: y}
      - {material: steel, diameter: 25 mm, from: [2.275, -1.859], to: [2.275, 1.859], count: 14, mirror: y}
      - {material: steel, diameter: 25 mm, at: [[2.45, 2.25]], count: 8, mirror: [y, z]}

calculations:
  diagram: {type: interaction_diagram, section: pier, points: 100}
