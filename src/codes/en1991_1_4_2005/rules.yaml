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
