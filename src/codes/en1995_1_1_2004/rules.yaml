gamma_M_solid:
  value: 1.25
  recommended: 1.3
  symbol: gamma_M
  en: partial factor for solid timber
  nb: materialfaktor for konstruksjonstre
  source: EN 1995-1-1, table NA.2.3
  status: published
gamma_M_glulam:
  value: 1.15
  recommended: 1.25
  symbol: gamma_M
  en: partial factor for glulam
  nb: materialfaktor for limtre
  source: EN 1995-1-1, table NA.2.3
  status: published
k_cr_solid:
  value: 0.67
  symbol: k_cr
  en: crack factor for solid timber
  nb: sprekkfaktor for konstruksjonstre
  source: EN 1995-1-1, NA.6.1.7
  status: published
k_cr_glulam:
  value: 0.8
  recommended: 0.67
  symbol: k_cr
  en: crack factor for glulam
  nb: sprekkfaktor for limtre
  source: EN 1995-1-1, NA.6.1.7
  status: published
beta_c_solid:
  value: 0.2
  symbol: beta_c
  en: straightness factor for solid timber
  nb: retthetsfaktor for konstruksjonstre
  source: EN 1995-1-1, (6.29)
  status: general
beta_c_glulam:
  value: 0.1
  symbol: beta_c
  en: straightness factor for glulam
  nb: retthetsfaktor for limtre
  source: EN 1995-1-1, (6.29)
  status: general
k_m:
  value: 0.7
  en: factor for biaxial bending of a rectangle
  nb: faktor for toakset bøyning av rektangel
  source: EN 1995-1-1, 6.1.6
  status: published
k_mod_dry_permanent:
  value: 0.6
  symbol: k_mod
  en: modification factor, permanent load, service classes 1 and 2
  nb: fasthetsfaktor, permanent last, klimaklasse 1 og 2
  source: EN 1995-1-1, table 3.1
  status: general
k_mod_dry_long:
  value: 0.7
  symbol: k_mod
  en: modification factor, long-term load, service classes 1 and 2
  nb: fasthetsfaktor, langtidslast, klimaklasse 1 og 2
  source: EN 1995-1-1, table 3.1
  status: general
k_mod_dry_medium:
  value: 0.8
  symbol: k_mod
  en: modification factor, medium-term load, service classes 1 and 2
  nb: fasthetsfaktor, halvårslast, klimaklasse 1 og 2
  source: EN 1995-1-1, table 3.1
  status: general
k_mod_dry_short:
  value: 0.9
  symbol: k_mod
  en: modification factor, short-term load, service classes 1 and 2
  nb: fasthetsfaktor, korttidslast, klimaklasse 1 og 2
  source: EN 1995-1-1, table 3.1
  status: general
k_mod_dry_instantaneous:
  value: 1.1
  symbol: k_mod
  en: modification factor, instantaneous load, service classes 1 and 2
  nb: fasthetsfaktor, øyeblikkslast, klimaklasse 1 og 2
  source: EN 1995-1-1, table 3.1
  status: general
k_mod_wet_permanent:
  value: 0.5
  symbol: k_mod
  en: modification factor, permanent load, service class 3
  nb: fasthetsfaktor, permanent last, klimaklasse 3
  source: EN 1995-1-1, table 3.1
  status: general
k_mod_wet_long:
  value: 0.55
  symbol: k_mod
  en: modification factor, long-term load, service class 3
  nb: fasthetsfaktor, langtidslast, klimaklasse 3
  source: EN 1995-1-1, table 3.1
  status: general
k_mod_wet_medium:
  value: 0.65
  symbol: k_mod
  en: modification factor, medium-term load, service class 3
  nb: fasthetsfaktor, halvårslast, klimaklasse 3
  source: EN 1995-1-1, table 3.1
  status: published
k_mod_wet_short:
  value: 0.7
  symbol: k_mod
  en: modification factor, short-term load, service class 3
  nb: fasthetsfaktor, korttidslast, klimaklasse 3
  source: EN 1995-1-1, table 3.1
  status: general
k_mod_wet_instantaneous:
  value: 0.9
  symbol: k_mod
  en: modification factor, instantaneous load, service class 3
  nb: fasthetsfaktor, øyeblikkslast, klimaklasse 3
  source: EN 1995-1-1, table 3.1
  status: general
k_def_1:
  value: 0.6
  symbol: k_def
  en: creep factor, service class 1
  nb: deformasjonsfaktor, klimaklasse 1
  source: EN 1995-1-1, table 3.2
  status: general
k_def_2:
  value: 0.8
  symbol: k_def
  en: creep factor, service class 2
  nb: deformasjonsfaktor, klimaklasse 2
  source: EN 1995-1-1, table 3.2
  status: general
k_def_3:
  value: 2.0
  symbol: k_def
  en: creep factor, service class 3
  nb: deformasjonsfaktor, klimaklasse 3
  source: EN 1995-1-1, table 3.2
  status: general
k_wet_weight:
  value: 1.3
  recommended: 1.0
  symbol: k_wet
  en: factor on the weight of timber in service class 3
  nb: faktor på tyngden av trevirke i klimaklasse 3
  source: N400, 10.2.1
  status: published
f_t_90_k_solid:
  value: 0.4
  unit: MPa
  symbol: f_t_90_k
  en: tensile strength of solid timber across the grain
  nb: strekkfasthet på tvers av fibrene for konstruksjonstre
  source: EN 338
  status: general
f_t_90_k_glulam:
  value: 0.5
  unit: MPa
  symbol: f_t_90_k
  en: tensile strength of glulam across the grain
  nb: strekkfasthet på tvers av fibrene for limtre
  source: EN 14080
  status: general
k_dis:
  value: 1.4
  en: factor for the distribution of stress in a curved beam
  nb: faktor for spenningsfordelingen i en krum bjelke
  source: EN 1995-1-1, 6.4.3
  status: general
