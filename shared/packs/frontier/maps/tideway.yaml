# yaml-language-server: $schema=../../map.schema.json
name: Tideway
description: Every second wave the tide covers the low road. The heavy wade through it, and the quick wait for the ebb.
order: 9
kind: road
biome: coast
rows:
  - "TTT...T.TT.....RR..TT....TT"
  - "T.........................T"
  - ".........T..######........."
  - "######......#....#.T......."
  - ".....#......#....#TRT######"
  - ".....#.RR...#....#RR.#....."
  - "R....#.TR...#....#T.T#....R"
  - ".....#.R.####....#.R.#....."
  - ".....#...#...~~~.#...#....."
  - "~..~~%~~~%~~~~~~~%~~~%~~..~"
  - "~~~~~%...%~..~~~~%...%~~~~~"
  - "~~~~~%...%~...~~~%...%~~~~~"
  - "~~..~%...%~~....~%...%~~R~~"
  - "~...~%%%%%~~~..~~%%%%%~..~~"
  - "~R.~~~~~~~~~~~~~~~~~~~~.T~~"
  - "~~~~~~~~~~~~~~~~~~~~~~~~~~~"
routes:
  - [[0, 3], [5, 3], [5, 13], [9, 13], [9, 7], [12, 7], [12, 2], [17, 2], [17, 13], [21, 13], [21, 4], [26, 4]]
growth: { linear: 0.04, compound: 0.113 }
teamEdge: [0.98, 0.89, 0.8, 0.82, 0.84, 0.86, 0.88]
floods: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22]
notes:
  - { wave: 2, message: "High tide. Creeps wade slowly and come out soaked, which lightning loves." }
  - { wave: 3, message: "Low tide. The flats are dry, and quick." }
  - { wave: 6, message: "Wear a crystal crab's shell down before you chill or stun it." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 11, message: "Stalkers tear through whoever blocks them. Slow them first." }
  - { wave: 22, message: "The Hill Giant wades in on the spring tide." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.5, hp: 1.05 }]
  - [{ creep: orc, count: 5, interval: 3, hp: 1.25 }]
  - [{ creep: fox, count: 16, interval: 0.9, hp: 0.9 }]
  - [{ creep: knight, count: 7, interval: 2.3, hp: 0.9 }]
  - [{ creep: rat, count: 57, interval: 0.3, hp: 1.05 }]
  - [{ creep: crystal, count: 9, interval: 2, hp: 1.1 }]
  - [{ creep: crow, count: 22, interval: 0.8, hp: 0.26 }]
  - [{ creep: slime, count: 13, interval: 1.4, hp: 1.4 }]
  - [{ creep: fox, count: 19, hp: 1.15 }, { creep: rat, count: 37, interval: 0.34, delay: 3, hp: 1.65 }]
  - - { creep: minotaur, count: 2, interval: 9, hp: 1.55 }
    - { creep: crystal, count: 6, interval: 3.1, delay: 3, hp: 1.4 }
  - [{ creep: stalker, count: 19, interval: 1.3, hp: 1.15 }]
  - - { creep: warden, count: 9, interval: 2.9, hp: 3.5 }
    - { creep: skeleton, count: 27, interval: 0.62, delay: 3, hp: 3.9 }
  - [{ creep: crow, count: 18, interval: 1.2, hp: 0.3 }, { creep: fox, count: 22, interval: 1.1, delay: 3, hp: 0.47 }]
  - - { creep: troll, count: 7, interval: 4.1, hp: 2.4 }
    - { creep: crystal, count: 9, interval: 2.8, delay: 3, hp: 1.95 }
  - [{ creep: boar, count: 14, interval: 2.1, hp: 2.2 }, { creep: rat, count: 57, interval: 0.42, delay: 3, hp: 3 }]
  - [{ creep: golem, count: 9, interval: 3.4, hp: 4.8 }, { creep: slime, count: 12, interval: 2.2, delay: 3, hp: 3.4 }]
  - [{ creep: wyvern, count: 12, interval: 2, hp: 0.1 }]
  - [{ creep: crystal, count: 13, interval: 2.5, hp: 2.1 }, { creep: shaman, count: 7, interval: 4, delay: 3, hp: 2.4 }]
  - [{ creep: stalker, count: 15, interval: 2.2, hp: 2 }, { creep: fox, count: 30, interval: 0.9, delay: 3, hp: 2.3 }]
  - - { creep: minotaur, count: 3, interval: 8, hp: 3.8 }
    - { creep: knight, count: 13, interval: 2.2, delay: 3, hp: 3.3 }
  - - { creep: boar, count: 12, interval: 2.7, hp: 2.1 }
    - { creep: stalker, count: 12, interval: 2.3, delay: 3, hp: 1.85 }
    - { creep: rat, count: 48, interval: 0.42, delay: 6, hp: 2.9 }
  - - { creep: crystal, count: 9, interval: 3.6, hp: 2.2 }
    - { creep: slime, count: 12, interval: 2.3, delay: 3, hp: 1.95 }
    - { creep: giant, delay: 6, hp: 2.5 }
