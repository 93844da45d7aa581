# Strengths in MPa. A class is named by its cylinder and cube strengths, or in Norway by B and the cylinder strength.
concrete:
  - {names: [C12/15], fck: 12, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [C16/20], fck: 16, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [B20, C20/25], fck: 20, source: "EN 1992-1-1, table 3.1", status: published}
  - {names: [B25, C25/30], fck: 25, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [B30, C30/37], fck: 30, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [B35, C35/45], fck: 35, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [B40, C40/50], fck: 40, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [B45, C45/55], fck: 45, source: "EN 1992-1-1, table 3.1", status: published}
  - {names: [B50, C50/60], fck: 50, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [B55, C55/67], fck: 55, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [B60, C60/75], fck: 60, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [B65], fck: 65, source: EN 206, status: general}
  - {names: [C70/85], fck: 70, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [B75], fck: 75, source: EN 206, status: general}
  - {names: [C80/95], fck: 80, source: "EN 1992-1-1, table 3.1", status: general}
  - {names: [B85], fck: 85, source: EN 206, status: general}
  - {names: [C90/105], fck: 90, source: "EN 1992-1-1, table 3.1", status: general}

bars:
  - {names: [B500NC], fyk: 500, source: "EN 1992-1-1, 3.2", status: published}
  - {names: [B500NA, B500NB, B500A, B500B, B500C], fyk: 500, source: "EN 1992-1-1, 3.2", status: general}
