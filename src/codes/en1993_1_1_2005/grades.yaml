# Each step is the greatest thickness in mm and the yield strength in MPa up to it.
# `default_from` makes a grade that of unknown steel in bridges built from that year; the year is from general knowledge.
- {name: S235, steps: [[40, 235], [80, 215]], source: "EN 1993-1-1, table 3.1", status: general}
- {name: S275, steps: [[40, 275], [80, 255]], source: "EN 1993-1-1, table 3.1", status: general}
- {name: S355, steps: [[40, 355], [80, 335]], source: "EN 1993-1-1, table 3.1", status: general}
- {name: S420, steps: [[40, 420], [80, 390]], source: "EN 1993-1-1, table 3.1", status: general}
- {name: S460, steps: [[40, 460], [80, 430]], source: "EN 1993-1-1, table 3.1", status: general}
- {name: St 37, steps: [[40, 235]], source: "V413, table 2.1.2-1", status: published, default_from: 1920}
- {name: St 42, steps: [[40, 255]], source: V413, status: general}
- {name: St 52, steps: [[40, 345]], source: V413, status: general}
