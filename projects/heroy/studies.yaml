# What corrosion, time and the way of analysis do to the verdict.
scenarios:
  corrosion:
    title: Corrosion of the main piers
    sweep:
      corrosion: &corrosion
        A: {}
        B: {d_face: 20 %}
        C: {d_bars: 20 %}
        D: {d_bars: 50 %}
        E: {d_bars: 60 %, d_cover: 50 mm}
        F: {d_bars: 100 %, d_cover: 50 mm}
    checks: [piers.P3.bending_y, piers.P4.bending_y, piers.P4.bending_z, piers.P4.crack_width]
