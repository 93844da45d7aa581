# An old bridge of three concrete girders, with damage, scenarios and a search. Every word of its own is Norwegian.
spenn: 1
project: {title: Gammel bjelkebru, language: nb, built: 1962, revisions: [{revision: A}]}
rules: {combinations: R412}
parameters:
  w: {value: 6.2 m, description: bredde mellom kantene}
  t_belegg: {value: 92.5 mm, description: belegning, assumed: ikke målt}
  tap: {value: 12.5 %, description: tap av armering}
materials:
  betong: {type: concrete, grade: B300}
  kamstål: {type: reinforcement, grade: Ks40}
sections:
  t_bjelke:
    material: betong
    shape: tee
    b: 2.4 m
    h: {value: 1.15 m, assumed: målt fra stige}
    tw: 450 mm
    tf: 200 mm
    bars: [{material: kamstål, face: bottom, count: 6, diameter: 32 mm, cover: 45 mm}]
    links: {material: kamstål, diameter: 13 mm, spacing: 200 mm}
girders:
  nordre_bjelke: {start: [0, 2.4, 0], spans: [12.345], section: t_bjelke}
  midtre_bjelke: {start: [0, 0, 0], spans: [12.345], section: t_bjelke}
  søndre_bjelke: {start: [0, -2.4, 0], spans: [12.345], section: t_bjelke}
supports:
  nordre_bjelke.0: &fast {fix: [ux, uy, uz, rx]}
  nordre_bjelke.1: &glid {fix: [uy, uz, rx]}
  midtre_bjelke.0: *fast
  midtre_bjelke.1: *glid
  søndre_bjelke.0: *fast
  søndre_bjelke.1: *glid
load_cases:
  G:
    loads:
      - {type: self_weight}
      - {type: line, member: [nordre_bjelke, midtre_bjelke, søndre_bjelke], qz: -25 kN/m3 * t_belegg * w / 2}
traffic:
  veg: {along: [nordre_bjelke, midtre_bjelke, søndre_bjelke], carriageway: [-w / 2, w / 2], vehicle: Bk10}
checks:
  nord: {type: concrete, title: Nordre bjelke, member: nordre_bjelke, effective_width: true}
  midt: {type: concrete, member: midtre_bjelke, criteria: [bending]}
damage:
  sluk: {member: nordre_bjelke, from: 5 m, to: 7.5 m, bars: {bottom: tap}}
scenarios:
  tynt_steg:
    set: {sections.t_bjelke.tw: 0.42 m, traffic.veg.distribution: rigid, analysis: {shear_deformation: false}}
  mer_rust:
    sweep: {tap: [2.5 %, 12.5 %, 22.5 %]}
    checks: nord.bending
limits:
  største_tap: {vary: tap, from: 0 %, to: 60 %, checks: nord.bending}
