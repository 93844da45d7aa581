G:
  value: 0.9
  unit: MPa
  en: shear modulus of the elastomer
  nb: skjærmodul for elastomeren
  source: EN 1337-3, 4.3.1.1
  status: published
E_b:
  value: 2000
  unit: MPa
  en: bulk modulus of the elastomer
  nb: kompresjonsmodul for elastomeren
  source: EN 1337-3, 5.3.3.7
  status: confirmed
  confirmed_in: XC
eps_q_max:
  value: 1.0
  en: greatest shear strain
  nb: største skjærtøyning
  source: EN 1337-3, 5.3.3.3
  status: confirmed
  confirmed_in: XC
eps_u_d:
  value: 7.0
  en: greatest total strain
  nb: største samlede tøyning
  source: EN 1337-3, 5.3.3
  status: confirmed
  confirmed_in: XC
K_r_d:
  value: 3.0
  en: rotation factor
  nb: rotasjonsfaktor
  source: EN 1337-3, 5.3.3.6
  status: confirmed
  confirmed_in: XC
K_f_concrete:
  value: 0.6
  unit: MPa
  symbol: K_f
  en: friction factor on concrete
  nb: friksjonsfaktor mot betong
  source: EN 1337-3, 5.3.3.6
  status: confirmed
  confirmed_in: XC
K_f_other:
  value: 0.2
  unit: MPa
  symbol: K_f
  en: friction factor on other surfaces
  nb: friksjonsfaktor mot andre flater
  source: EN 1337-3, 5.3.3.6
  status: confirmed
  confirmed_in: XC
sigma_min:
  value: 3
  unit: MPa
  en: least pressure from permanent loads
  nb: minste trykk fra permanente laster
  source: EN 1337-3, 5.3.3.6
  status: confirmed
  confirmed_in: XC
side_cover:
  value: 4
  unit: mm
  symbol: c
  en: elastomer outside the steel plates
  nb: elastomer utenfor stålplatene
  source: EN 1337-3
  status: general
f_ck:
  value: 20
  unit: MPa
  en: strength of unknown concrete built after 1945 (B20)
  nb: fasthet for ukjent betong bygd etter 1945 (B20)
  source: V413, 2.1.2
  status: published
alpha_cc:
  value: 0.85
  en: long-term factor of concrete under a bearing
  nb: langtidsfaktor for betong under lager
  source: EN 1992-1-1, NA.3.1.6
  status: published
gamma_c:
  value: 1.5
  en: partial factor of concrete under a bearing
  nb: materialfaktor for betong under lager
  source: EN 1992-1-1, 2.4.2.4
  status: published
covers_count:
  value: 1
  symbol: k_cover
  en: whether the outer covers count as layers in rotation (1) or not (0)
  nb: om ytre dekklag regnes som lag ved rotasjon (1) eller ikke (0)
  source: EN 1337-3, 5.3.3.4 and 5.3.3.7
  status: general
f_y:
  value: 235
  unit: MPa
  en: yield strength of the steel plates
  nb: stålplatenes flytegrense
  source: EN 1337-3
  status: confirmed
  confirmed_in: XC
K_p:
  value: 1.3
  en: stress correction for the steel plates
  nb: spenningskorreksjon for stålplatene
  source: EN 1337-3, 5.3.3.5
  status: confirmed
  confirmed_in: XC
K_h_whole:
  value: 1
  symbol: K_h
  en: factor for plates without holes
  nb: faktor for plater uten hull
  source: EN 1337-3, 5.3.3.5
  status: confirmed
  confirmed_in: XC
K_h_holes:
  value: 2
  symbol: K_h
  en: factor for plates with holes
  nb: faktor for plater med hull
  source: EN 1337-3, 5.3.3.5
  status: confirmed
  confirmed_in: XC
gamma_m:
  value: 1.0
  en: partial factor for the steel plates
  nb: materialfaktor for stålplatene
  source: EN 1337-3, 5.3.3.5
  status: confirmed
  confirmed_in: XC
t_min:
  value: 2
  unit: mm
  en: least thickness of a steel plate
  nb: minste tykkelse av en stålplate
  source: EN 1337-3, 5.3.3.5
  status: confirmed
  confirmed_in: XC
