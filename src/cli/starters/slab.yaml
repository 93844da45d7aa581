# A skew slab bridge over one span. Build it with `spenn build project.yaml`,
# or keep `spenn watch project.yaml --open` running while you edit.
spenn: 1
project:
  title: Skew slab bridge
  language: en                       # or nb
  number: B-001
  revisions:
    - {revision: A, description: First issue}

# Values carry their units, and may be expressions. A bare number is in m, kN or MPa.
parameters:
  L: {value: 8 m, description: span along the path}
  b: {value: 4 m, description: width}
  e: {value: b * tan(15 deg), unit: m, description: how far the skew moves one edge}
  d: {value: 360 mm, description: effective depth}

materials:
  concrete: {type: concrete, grade: B45}
  bars: {type: reinforcement, grade: B500NC}

# The program meshes the outline. The report solves it again with finer and coarser elements.
slabs:
  deck: {outline: [[0, 0], [L, 0], [L + e, b], [e, b]], thickness: 450 mm, material: concrete, mesh: 0.7 m}

supports:
  west: {slab: deck, line: [[0, 0], [e, b]], fix: [ux, uy, uz]}
  east: {slab: deck, line: [[L, 0], [L + e, b]], fix: [uz]}

# Z is up, so gravity is negative. The combinations of EN 1990 follow from each action's type.
load_cases:
  G:
    action: permanent
    loads:
      - {type: self_weight}
      - {type: area, slab: deck, qz: -2 kN/m2}

# Traffic is placed wherever it is worst, between these values of Y.
traffic:
  crowd: {along: deck, vehicle: crowd, carriageway: [0, b]}
  service: {along: deck, vehicle: service_vehicle, carriageway: [0.3 m, b - 0.3 m]}

exclusive:
  - [crowd, service]

points:
  centre: {slab: deck, at: [(L + e) / 2, b / 2]}

# The bars that are given, against the moments, the shear and the crack width.
checks:
  bending:
    type: slab
    slab: deck
    material: bars
    bars: &bars
      bottom_x: {diameter: 20 mm, spacing: 125 mm, cover: 60 mm}
      bottom_y: {diameter: 16 mm, spacing: 150 mm, cover: 80 mm}
      top_x: {diameter: 16 mm, spacing: 200 mm, cover: 60 mm}
      top_y: {diameter: 16 mm, spacing: 200 mm, cover: 76 mm}
    crack_width: 0.3 mm
    shear: false
  # Shear starts one effective depth from the supports, and from the free edges, where the twist is closed by U-bars.
  shear:
    type: slab
    slab: deck
    material: bars
    bars: *bars
    bending: false
    y: [d, b - d]
    leave_out:
      - {line: [[0, 0], [e, b]], distance: d}
      - {line: [[L, 0], [L + e, b]], distance: d}

# The bars that are needed, as contour plots.
calculations:
  steel: {type: slab_steel, slab: deck, material: bars, depth: 90 mm, sections: {middle: (L + e) / 2}}

# The summary lists what is left open. Once you have verified it by other means, say how, and the verdict can be a pass:
# waive:
#   - {slab: deck, topic: [anchorage, shear], reason: ...}
