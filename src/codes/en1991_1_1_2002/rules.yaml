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
