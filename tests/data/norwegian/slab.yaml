# A skew slab with a calculation of its steel. Every word of its own is Norwegian.
spenn: 1
project: {title: Bru, language: nb}
parameters:
  L: {value: 8 m}
  b: {value: 4 m}
  e: {value: b * tan(15 deg), unit: m}
  d: {value: 360 mm}
materials:
  betong: {type: concrete, grade: B45}
  stål: {type: reinforcement, grade: B500NC}
slabs:
  dekke: {outline: [[0, 0], [L, 0], [L + e, b], [e, b]], thickness: 450 mm, material: betong, mesh: 0.7 m}
supports:
  vest: {slab: dekke, line: [[0, 0], [e, b]], fix: [ux, uy, uz]}
  øst: {slab: dekke, line: [[L, 0], [L + e, b]], fix: [uz]}
load_cases:
  G:
    action: permanent
    loads:
      - {type: self_weight}
      - {type: area, slab: dekke, qz: -2 kN/m2}
traffic:
  gående: {along: dekke, vehicle: crowd, carriageway: [0, b]}
  bil: {along: dekke, vehicle: service_vehicle, carriageway: [0.3 m, b - 0.3 m]}
exclusive:
  - [gående, bil]
points:
  midten: {slab: dekke, at: [(L + e) / 2, b / 2]}
checks:
  bøyning:
    type: slab
    slab: dekke
    material: stål
    bars: &bars
      bottom_x: {diameter: 20 mm, spacing: 125 mm, cover: 60 mm}
      bottom_y: {diameter: 16 mm, spacing: 150 mm, cover: 80 mm}
      top_x: {diameter: 16 mm, spacing: 200 mm, cover: 60 mm}
      top_y: {diameter: 16 mm, spacing: 200 mm, cover: 76 mm}
    crack_width: 0.3 mm
    shear: false
  skjær:
    type: slab
    slab: dekke
    material: stål
    bars: *bars
    bending: false
    y: [d, b - d]
    leave_out:
      - {line: [[0, 0], [e, b]], distance: d}
      - {line: [[L, 0], [L + e, b]], distance: d}
calculations:
  armering: {type: slab_steel, slab: dekke, material: stål, depth: 90 mm, sections: {midt: (L + e) / 2}}
