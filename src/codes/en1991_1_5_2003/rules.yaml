# Temperature
T_0:
  value: 10
  unit: °C
  en: temperature at which the bridge was restrained
  nb: temperatur da brua ble fastholdt
  source: EN 1991-1-5, NA.A.1
  status: published
Delta_T_max_1:
  value: 16
  unit: K
  symbol: Delta_T_max
  en: bridge less air when warmest, deck type 1
  nb: bru minus luft når det er varmest, brutype 1
  source: EN 1991-1-5, NA.6.1.3
  status: general
  recommended_confirmed_in: XC
Delta_T_min_1:
  value: -3
  unit: K
  symbol: Delta_T_min
  en: bridge less air when coldest, deck type 1
  nb: bru minus luft når det er kaldest, brutype 1
  source: EN 1991-1-5, NA.6.1.3
  status: general
  recommended_confirmed_in: XC
Delta_T_max_2:
  value: 4
  unit: K
  symbol: Delta_T_max
  en: bridge less air when warmest, deck type 2
  nb: bru minus luft når det er varmest, brutype 2
  source: EN 1991-1-5, NA.6.1.3
  status: general
  recommended_confirmed_in: XC
Delta_T_min_2:
  value: 4
  unit: K
  symbol: Delta_T_min
  en: bridge less air when coldest, deck type 2
  nb: bru minus luft når det er kaldest, brutype 2
  source: EN 1991-1-5, NA.6.1.3
  status: general
  recommended_confirmed_in: XC
Delta_T_max_3:
  value: -3
  recommended: 2
  unit: K
  symbol: Delta_T_max
  en: bridge less air when warmest, deck type 3
  nb: bru minus luft når det er varmest, brutype 3
  source: EN 1991-1-5, NA.6.1.3
  status: published
  recommended_confirmed_in: XC
Delta_T_min_3:
  value: 8
  unit: K
  symbol: Delta_T_min
  en: bridge less air when coldest, deck type 3
  nb: bru minus luft når det er kaldest, brutype 3
  source: EN 1991-1-5, NA.6.1.3
  status: published
  recommended_confirmed_in: XC
Delta_T_heat_steel:
  value: 18
  unit: K
  symbol: Delta_T_M_heat
  en: top warmer than bottom, steel deck
  nb: overside varmere enn underside, ståldekke
  source: EN 1991-1-5, table NA.6.1
  status: general
  recommended_confirmed_in: XC
Delta_T_cool_steel:
  value: 13
  unit: K
  symbol: Delta_T_M_cool
  en: bottom warmer than top, steel deck
  nb: underside varmere enn overside, ståldekke
  source: EN 1991-1-5, table NA.6.1
  status: general
Delta_T_heat_composite:
  value: 15
  unit: K
  symbol: Delta_T_M_heat
  en: top warmer than bottom, composite deck
  nb: overside varmere enn underside, samvirkedekke
  source: EN 1991-1-5, table NA.6.1
  status: general
  recommended_confirmed_in: XC
Delta_T_cool_composite:
  value: 18
  unit: K
  symbol: Delta_T_M_cool
  en: bottom warmer than top, composite deck
  nb: underside varmere enn overside, samvirkedekke
  source: EN 1991-1-5, table NA.6.1
  status: general
Delta_T_heat_concrete_box:
  value: 10
  unit: K
  symbol: Delta_T_M_heat
  en: top warmer than bottom, concrete box
  nb: overside varmere enn underside, betongkasse
  source: EN 1991-1-5, table NA.6.1
  status: published
  recommended_confirmed_in: XC
Delta_T_cool_concrete_box:
  value: 5
  unit: K
  symbol: Delta_T_M_cool
  en: bottom warmer than top, concrete box
  nb: underside varmere enn overside, betongkasse
  source: EN 1991-1-5, table NA.6.1
  status: published
Delta_T_heat_concrete_beam:
  value: 15
  unit: K
  symbol: Delta_T_M_heat
  en: top warmer than bottom, concrete beam
  nb: overside varmere enn underside, betongbjelke
  source: EN 1991-1-5, table NA.6.1
  status: general
  recommended_confirmed_in: XC
Delta_T_cool_concrete_beam:
  value: 8
  unit: K
  symbol: Delta_T_M_cool
  en: bottom warmer than top, concrete beam
  nb: underside varmere enn overside, betongbjelke
  source: EN 1991-1-5, table NA.6.1
  status: general
Delta_T_heat_concrete_slab:
  value: 15
  unit: K
  symbol: Delta_T_M_heat
  en: top warmer than bottom, concrete slab
  nb: overside varmere enn underside, betongplate
  source: EN 1991-1-5, table NA.6.1
  status: published
  recommended_confirmed_in: XC
Delta_T_cool_concrete_slab:
  value: 8
  unit: K
  symbol: Delta_T_M_cool
  en: bottom warmer than top, concrete slab
  nb: underside varmere enn overside, betongplate
  source: EN 1991-1-5, table NA.6.1
  status: published
omega_N:
  value: 0.35
  en: share of the uniform part
  nb: andel av jevnt fordelt temperatur
  source: EN 1991-1-5, 6.1.5
  status: published
omega_M:
  value: 0.75
  en: share of the difference
  nb: andel av temperaturdifferansen
  source: EN 1991-1-5, 6.1.5
  status: published
