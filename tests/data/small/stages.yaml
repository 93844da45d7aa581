spenn: 1
project: {title: Propped beam}
materials:
  concrete: {type: concrete, grade: B45, humidity: 70}
  strand: {type: prestressing, fpk: 1860}
sections:
  beam: {material: concrete, shape: rectangle, b: 0.5, h: 1.0}
girders:
  g: {spans: [10, 10], section: beam, element_length: 5}
supports:
  g.0: {fix: [ux, uy, uz, rx]}
  g.1: {fix: [uz]}
  g.2: {fix: [uy, uz, rx]}
tendons:
  cable: {member: g, material: strand, area: 1000 mm2, jacking: 1300, friction: 0.2, draw_in: 5 mm, path: [{at: 0}, {at: 20, sag: 0.3}]}
load_cases:
  G: {loads: [{type: self_weight}]}
analysis: {time_steps: 2}
stages:
  - {name: cast, day: 0, activate: [g], age: 7, apply: [G], stress: [cable], grout: [cable]}
  - {name: propped, day: 60, supports: [g.1]}
  - {name: end, day: 10 years}
points:
  middle: {member: g, at: 10}
