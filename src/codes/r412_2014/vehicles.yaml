# The use classes of handbook R412, the highest first, in the form of a project's `vehicles`. The dynamic allowance
# is included. A published assessment quotes Bk10's axle, vehicle, road train and light traffic, the lanes, and every
# class's braking force; the rest is from general knowledge.
Bk10:
  source: R412 3.2, figure 3.2-1
  status: general
  family: R412
  track: 2.0
  wheel: [0.2, 0.6]
  lane_width: 3.0
  lanes: [{}, {}]
  further: {width: 2.0, udl: 6}
  braking: [[10, 150], [40, 300]]
  side: 25 %
  types:
    - {name: wheel, name_nb: hjullast, axles: [80], one_wheel: true}
    - {name: axle, name_nb: aksellast, axles: [160]}
    - {name: bogie, name_nb: boggilast, axles: [65, 160], spacings: [1.3]}
    - {name: triple bogie, name_nb: trippelboggilast, axles: [70, 70, 140], spacings: [1.3, 1.3], any_order: true}
    - {name: vehicle, name_nb: kjøretøylast, block: {weight: 300, length: 7, free_axle: 40}}
    - {name: road train, name_nb: vogntoglast, block: {weight: 500, length: 16, free_axle: 40}, udl: 6, gap: 0}
BkT8:
  source: R412 3.2, figure 3.2-1
  status: general
  family: R412
  track: 2.0
  wheel: [0.2, 0.6]
  lane_width: 3.0
  lanes: [{}, {}]
  further: {width: 2.0, udl: 6}
  braking: [[10, 120], [40, 240]]
  side: 25 %
  types:
    - {name: wheel, name_nb: hjullast, axles: [56], one_wheel: true}
    - {name: axle, name_nb: aksellast, axles: [112]}
    - {name: bogie, name_nb: boggilast, axles: [40, 112], spacings: [1.2]}
    - {name: triple bogie, name_nb: trippelboggilast, axles: [60, 60, 84], spacings: [1.2, 1.2], any_order: true}
    - {name: vehicle, name_nb: kjøretøylast, block: {weight: 280, length: 7, free_axle: 32}}
    - {name: road train, name_nb: vogntoglast, block: {weight: 400, length: 16, free_axle: 32}, udl: 6, gap: 0}
Bk8:
  source: R412 3.2, figure 3.2-1
  status: general
  family: R412
  track: 2.0
  wheel: [0.2, 0.6]
  lane_width: 3.0
  lanes: [{}, {}]
  further: {width: 2.0, udl: 6}
  braking: [[10, 100], [40, 190]]
  side: 25 %
  types:
    - {name: wheel, name_nb: hjullast, axles: [56], one_wheel: true}
    - {name: axle, name_nb: aksellast, axles: [112]}
    - {name: bogie, name_nb: boggilast, axles: [40, 112], spacings: [1.2]}
    - {name: triple bogie, name_nb: trippelboggilast, axles: [50, 50, 84], spacings: [1.2, 1.2], any_order: true}
    - {name: vehicle, name_nb: kjøretøylast, block: {weight: 220, length: 7, free_axle: 32}}
    - {name: road train, name_nb: vogntoglast, block: {weight: 320, length: 16, free_axle: 32}, udl: 6, gap: 0}
Bk6:
  source: R412 3.2, figure 3.2-1
  status: general
  family: R412
  track: 2.0
  wheel: [0.2, 0.6]
  lane_width: 3.0
  lanes: [{}, {}]
  further: {width: 2.0, udl: 6}
  braking: [[10, 90], [40, 170]]
  side: 25 %
  types:
    - {name: wheel, name_nb: hjullast, axles: [42], one_wheel: true}
    - {name: axle, name_nb: aksellast, axles: [84]}
    - {name: bogie, name_nb: boggilast, axles: [30, 84], spacings: [1.2]}
    - {name: triple bogie, name_nb: trippelboggilast, axles: [40, 40, 56], spacings: [1.2, 1.2], any_order: true}
    - {name: vehicle, name_nb: kjøretøylast, block: {weight: 180, length: 7, free_axle: 24}}
    - {name: road train, name_nb: vogntoglast, block: {weight: 280, length: 16, free_axle: 24}, udl: 6, gap: 0}
