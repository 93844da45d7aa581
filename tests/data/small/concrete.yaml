spenn: 1
project: {title: Sections, built: 1962}
materials:
  new: {type: concrete, grade: B45}
  old: {type: concrete, grade: B300}
  bars: {type: reinforcement, grade: B500NC}
  old_bars: {type: reinforcement, grade: Ks40}
sections:
  beam:
    material: new
    shape: rectangle
    b: 0.4
    h: 0.8
    bars:
      - {material: bars, face: bottom, count: 4, diameter: 25 mm, cover: 50 mm}
    links: {material: bars, diameter: 12 mm, spacing: 200 mm}
  column:
    material: old
    shape: rectangle
    b: 0.5
    h: 0.5
    bars:
      - {material: old_bars, diameter: 20 mm, at: [[0.2, 0.2]], mirror: [y, z]}
calculations:
  resistance: {type: bending_resistance, section: column, N: -500, damage: {bars: 20 %}}
  support: {type: section_check, section: beam, forces: {My: 400, Vz: 250, T: 20}, service: {My: 200}, check: {crack_width: 0.3 mm}}
  creep: {type: creep_shrinkage, model: EN1992, fck: 45, cement: N, humidity: 70, notional_size: 0.4, loaded_at: 7, drying_from: 3, age: 36500}
  panel: {type: mcft_panel, fc: 20, eps_c0: 0.002, aggregate: 6 mm, crack_spacing: 50 mm, x: {rho: 0.0179, fy: 458}, y: {rho: 0.0071, fy: 299}, loading: {tau: 1, sigma_x: 0, sigma_y: 0}}
