# Strengths in MPa. The status is that of fck and fcn; the tensile strengths are all from general knowledge.
# A name with C and one number is a cube strength, and one with B and three digits is in kp/cm2.
concrete:
  - {names: [C15, B200], fck: 12, fcn: 11.2, ftk: 1.55, ftn: 1.00, source: "R412, 4.2", status: general}
  - {names: [C20, B250], fck: 16, fcn: 14.0, ftk: 1.80, ftn: 1.20, source: "R412, 4.2", status: general}
  - {names: [C25, B300], fck: 20, fcn: 16.8, ftk: 2.10, ftn: 1.40, source: "R412, 4.2", status: general}
  - {names: [C30, B350], fck: 25, fcn: 19.6, ftk: 2.30, ftn: 1.55, source: "R412, 4.2", status: published}
  - {names: [C35, B400], fck: 28, fcn: 22.4, ftk: 2.55, ftn: 1.70, source: "R412, 4.2", status: general}
  - {names: [C40, B450], fck: 30, fcn: 25.2, ftk: 2.75, ftn: 1.85, source: "R412, 4.2", status: published}
  - {names: [C45], fck: 35, fcn: 28.0, ftk: 2.95, ftn: 2.00, source: "R412, 4.2", status: general}
  - {names: [C55, B600], fck: 44, fcn: 33.6, ftk: 3.30, ftn: 2.25, source: "R412, 4.2", status: general}
  - {names: [C65], fck: 54, fcn: 39.2, ftk: 3.65, ftn: 2.50, source: NS 3473, status: general}
  - {names: [B20, C20/25], fck: 20, fcn: 16.8, ftk: 2.10, ftn: 1.40, source: "NS 3473:2003", status: general}
  - {names: [B25, C25/30], fck: 25, fcn: 20.3, ftk: 2.35, ftn: 1.60, source: "NS 3473:2003", status: general}
  - {names: [B30, C30/37], fck: 30, fcn: 23.8, ftk: 2.65, ftn: 1.80, source: "NS 3473:2003", status: general}
  - {names: [B35, C35/45], fck: 35, fcn: 27.3, ftk: 2.90, ftn: 2.00, source: "NS 3473:2003", status: general}
  - {names: [B45, C45/55], fck: 45, fcn: 34.3, ftk: 3.35, ftn: 2.30, source: "NS 3473:2003", status: general}
  - {names: [B55, C55/67], fck: 55, fcn: 39.8, ftk: 3.70, ftn: 2.55, source: "NS 3473:2003", status: general}

# `thick` is the strength of bars above a diameter in mm.
bars:
  - {names: [St37], fyk: 230, plain: true, source: "R412, 4.2", status: general}
  - {names: [Ks40, Ks40S], fyk: 400, thick: [20, 380], source: "R412, 4.2", status: published}
  - {names: [Ks50, Ks50S], fyk: 500, thick: [16, 480], source: "R412, 4.2", status: published}
  - {names: [K400S, K400TS], fyk: 400, source: "R412, 4.2", status: general}
  - {names: [K500S, K500TS, K500TE], fyk: 500, source: "R412, 4.2", status: general}

# What a bridge built from a year on is taken to have, when its drawings name no grade.
concrete_by_year:
  - {from: 0, grade: C15, source: V413, status: general}
  - {from: 1920, grade: C20, source: V413, status: general}
  - {from: 1946, grade: C25, source: "V413, 2.1.2", status: published}
bars_by_year:
  - {from: 1920, grade: St37, source: V413, status: general}
  - {from: 1959, grade: Ks40, source: V413, status: general}
