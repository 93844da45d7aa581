# The traffic loads of EN 1991-2, in the form of a project's `vehicles`.
# LM1 takes the loads of lane 1 and the braking from the rules in force, in place of those that it shares here with
# LM1_recommended, which has every factor at 1.
# A lane's `area` lies on top of the carriageway's. Braking is that of lane 1, at most 900 kN.
LM1:
  source: EN 1991-2 NA.4.3.2
  status: general
  <<: &tandem
    name: tandem
    name_nb: boggi
    axles: [300, 300]
    spacings: [1.2]
    track: 2.0
    wheel: [0.4, 0.4]
    lane_width: 3.0
    two_lanes_from: 5.4
    area: 2.5
    lane_load_apart: true
    side: 25 %
    lanes: [{area: 9 - 2.5}, {factor: 2 / 3}, {factor: 1 / 3}]
    braking: [[1.2, 360 + 2.7 * 1.2], [200, 900]]
LM1_recommended:
  source: EN 1991-2 4.3.2
  status: general
  <<: *tandem
LM2:
  source: EN 1991-2 4.3.3
  status: general
  track: 2.0
  wheel: [0.35, 0.6]
  types:
    - {name: axle, name_nb: aksel, axles: [400]}
    - {name: wheel, name_nb: hjul, axles: [200], one_wheel: true}
crowd:
  source: EN 1991-2 NA.5.3.2.1
  status: published
  action: crowd
  area: 5.0
service_vehicle:
  source: EN 1991-2 NA.5.3.2.3
  status: published
  name: service vehicle
  name_nb: tjenestekjøretøy
  axles: [80, 40]
  spacings: [3.0]
  track: 1.3
  wheel: [0.2, 0.2]
  braking: [[1, 0.6 * 120]]
  side: 25 %
