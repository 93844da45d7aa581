gamma_M0:
  value: 1.10
  recommended: 1.00
  en: partial factor for cross-sections
  nb: materialfaktor for tverrsnitt
  source: EN 1993-2, NA.6.1
  status: published
gamma_M1:
  value: 1.10
  en: partial factor for instability
  nb: materialfaktor for instabilitet
  source: EN 1993-2, NA.6.1
  status: general
lambda_bar_c0:
  value: 0.2
  en: slenderness limit of the compression flange
  nb: slankhetsgrense for trykkflensen
  source: EN 1993-2, 6.3.4.2
  status: general
eta:
  value: 1.2
  en: strain hardening in shear
  nb: fastning ved skjær
  source: EN 1993-1-5, 5.1
  status: general
alpha_a: {value: 0.21, en: imperfection factor of curve a, nb: imperfeksjonsfaktor for kurve a, source: "EN 1993-1-1, table 6.1", status: general}
alpha_b: {value: 0.34, en: imperfection factor of curve b, nb: imperfeksjonsfaktor for kurve b, source: "EN 1993-1-1, table 6.1", status: general}
alpha_c: {value: 0.49, en: imperfection factor of curve c, nb: imperfeksjonsfaktor for kurve c, source: "EN 1993-1-1, table 6.1", status: general}
alpha_d: {value: 0.76, en: imperfection factor of curve d, nb: imperfeksjonsfaktor for kurve d, source: "EN 1993-1-1, table 6.1", status: general}
E: {value: 210000, unit: MPa, en: modulus of elasticity of steel, nb: elastisitetsmodul for stål, source: "EN 1993-1-1, 3.2.6", status: published}
G: {value: 81000, unit: MPa, en: shear modulus of steel, nb: skjærmodul for stål, source: "EN 1993-1-1, 3.2.6", status: published}
unit_weight:
  value: 77.01
  unit: kN/m3
  symbol: gamma
  en: unit weight of steel
  nb: tyngdetetthet for stål
  source: EN 1991-1-1, table A.4
  status: published
alpha_T: {value: 1.2e-5, unit: 1/K, en: thermal expansion of steel, nb: temperaturutvidelse for stål, source: "EN 1993-1-1, 3.2.6", status: general}
k_flange_plastic: {value: 0.4, symbol: k, en: factor for flange-induced buckling with the plastic resistance, nb: faktor for flensindusert knekking ved plastisk kapasitet, source: "EN 1993-1-5, 8", status: general}
k_flange_elastic: {value: 0.55, symbol: k, en: factor for flange-induced buckling with the elastic resistance, nb: faktor for flensindusert knekking ved elastisk kapasitet, source: "EN 1993-1-5, 8", status: general}
