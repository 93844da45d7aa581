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
