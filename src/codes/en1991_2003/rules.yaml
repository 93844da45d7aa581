# Wind
rho:
  value: 1.25
  unit: kg/m3
  en: density of air
  nb: luftens densitet
  source: EN 1991-1-4, 4.5
  status: published
k_p:
  value: 3.5
  en: peak factor
  nb: toppfaktor
  source: EN 1991-1-4, NA.4.5
  status: published
z_0_0:
  value: 0.003
  unit: m
  symbol: z_0
  en: roughness length, terrain 0
  nb: ruhetslengde, terreng 0
  source: EN 1991-1-4, table NA.4.1
  status: general
z_min_0:
  value: 2
  recommended: 1
  unit: m
  symbol: z_min
  en: least height, terrain 0
  nb: minste høyde, terreng 0
  source: EN 1991-1-4, table NA.4.1
  status: general
k_r_0:
  value: 0.16
  recommended: 0.156
  symbol: k_r
  en: terrain factor, terrain 0
  nb: terrengruhetsfaktor, terreng 0
  source: EN 1991-1-4, table NA.4.1
  status: general
z_0_I:
  value: 0.01
  unit: m
  symbol: z_0
  en: roughness length, terrain I
  nb: ruhetslengde, terreng I
  source: EN 1991-1-4, table NA.4.1
  status: published
z_min_I:
  value: 2
  recommended: 1
  unit: m
  symbol: z_min
  en: least height, terrain I
  nb: minste høyde, terreng I
  source: EN 1991-1-4, table NA.4.1
  status: general
k_r_I:
  value: 0.17
  recommended: 0.1698
  symbol: k_r
  en: terrain factor, terrain I
  nb: terrengruhetsfaktor, terreng I
  source: EN 1991-1-4, table NA.4.1
  status: general
z_0_II:
  value: 0.05
  unit: m
  symbol: z_0
  en: roughness length, terrain II
  nb: ruhetslengde, terreng II
  source: EN 1991-1-4, table NA.4.1
  status: published
z_min_II:
  value: 4
  recommended: 2
  unit: m
  symbol: z_min
  en: least height, terrain II
  nb: minste høyde, terreng II
  source: EN 1991-1-4, table NA.4.1
  status: general
k_r_II:
  value: 0.19
  symbol: k_r
  en: terrain factor, terrain II
  nb: terrengruhetsfaktor, terreng II
  source: EN 1991-1-4, table NA.4.1
  status: published
z_0_III:
  value: 0.3
  unit: m
  symbol: z_0
  en: roughness length, terrain III
  nb: ruhetslengde, terreng III
  source: EN 1991-1-4, table NA.4.1
  status: general
z_min_III:
  value: 8
  recommended: 5
  unit: m
  symbol: z_min
  en: least height, terrain III
  nb: minste høyde, terreng III
  source: EN 1991-1-4, table NA.4.1
  status: general
k_r_III:
  value: 0.22
  recommended: 0.2154
  symbol: k_r
  en: terrain factor, terrain III
  nb: terrengruhetsfaktor, terreng III
  source: EN 1991-1-4, table NA.4.1
  status: general
z_0_IV:
  value: 1.0
  unit: m
  symbol: z_0
  en: roughness length, terrain IV
  nb: ruhetslengde, terreng IV
  source: EN 1991-1-4, table NA.4.1
  status: general
z_min_IV:
  value: 16
  recommended: 10
  unit: m
  symbol: z_min
  en: least height, terrain IV
  nb: minste høyde, terreng IV
  source: EN 1991-1-4, table NA.4.1
  status: general
k_r_IV:
  value: 0.24
  recommended: 0.2343
  symbol: k_r
  en: terrain factor, terrain IV
  nb: terrengruhetsfaktor, terreng IV
  source: EN 1991-1-4, table NA.4.1
  status: general
d_parapet:
  value: 0.6
  unit: m
  en: added depth for open parapets on both sides
  nb: tillegg for åpent rekkverk på begge sider
  source: EN 1991-1-4, table 8.1
  status: published
d_vehicles:
  value: 2.0
  unit: m
  en: height of road traffic
  nb: høyde av vegtrafikk
  source: EN 1991-1-4, 8.3.1
  status: general
c_fz:
  value: 0.9
  en: vertical force coefficient, up or down
  nb: vertikal kraftfaktor, opp eller ned
  source: EN 1991-1-4, NA.8.3.3
  status: published
k_along_plated:
  value: 0.25
  symbol: k_along
  en: share along a plated bridge
  nb: andel langs en platebru
  source: EN 1991-1-4, 8.3.4
  status: published
k_along_truss:
  value: 0.5
  symbol: k_along
  en: share along a truss bridge
  nb: andel langs en fagverksbru
  source: EN 1991-1-4, 8.3.4
  status: general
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
# Railings
q_railing:
  value: 1.6
  unit: kN/m
  symbol: q
  en: horizontal load at the top of a railing
  nb: horisontal last i toppen av rekkverket
  source: N101, 4.5.2
  status: published
h_railing:
  value: 1.2
  unit: m
  symbol: h_min
  en: least height of a railing
  nb: minste rekkverkshøyde
  source: N101, 4.5.2
  status: published
h_railing_cyclists:
  value: 1.4
  unit: m
  symbol: h_min
  en: least height with over 25 cyclists an hour
  nb: minste høyde ved over 25 syklister i timen
  source: N101, 4.5.2
  status: published
# Braking, and lane 1 of load model 1
q_fk:
  value: 5.0
  unit: kN/m2
  en: crowd load for braking
  nb: gangtrafikklast for bremselast
  source: EN 1991-2, NA.5.3.2.1
  status: published
Q_serv:
  value: 120
  unit: kN
  en: weight of the service vehicle, for braking
  nb: tyngde av tjenestekjøretøyet, for bremselast
  source: EN 1991-2, NA.5.3.2.3
  status: published
k_side:
  value: 0.25
  en: side force as a share of braking
  nb: sidelast som andel av bremselasten
  source: V412, 3.2.9
  status: published
alpha_Q1:
  value: 1.0
  en: factor on the axles of lane 1
  nb: faktor på akslene i felt 1
  source: EN 1991-2, NA.4.3.2
  status: general
alpha_q1:
  value: 0.6
  recommended: 1.0
  en: factor on the even load of lane 1
  nb: faktor på jevn last i felt 1
  source: EN 1991-2, NA.4.3.2
  status: general
Q_1k:
  value: 300
  unit: kN
  en: axle load of lane 1
  nb: aksellast i felt 1
  source: EN 1991-2, table 4.2
  status: confirmed
  confirmed_in: XC
q_1k:
  value: 9
  unit: kN/m2
  en: even load of lane 1
  nb: jevn last i felt 1
  source: EN 1991-2, table 4.2
  status: general
Q_lk_max:
  value: 900
  unit: kN
  en: greatest braking force
  nb: største bremselast
  source: EN 1991-2, 4.4.1
  status: general
