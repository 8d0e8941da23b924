# yaml-language-server: $schema=../../map.schema.json
name: Oasis
description: The road crosses itself, so a tower at the crossing fires twice. Plate and swarms come early.
order: 2
kind: road
biome: desert
rows:
  - "R...T..............R.."
  - "......................"
  - ".......#########......"
  - ".......#.......#......"
  - ".......#..~~~..#......"
  - ".......#..~~~T.#..####"
  - ".......#...~...#..#..."
  - ".......#.......#..#..."
  - "################..#..."
  - ".......#..........#..."
  - ".......#..........#..."
  - ".......############.R."
  - "R..................T.."
  - "RR....T.............RR"
routes:
  - [[0, 8], [15, 8], [15, 2], [7, 2], [7, 11], [18, 11], [18, 5], [21, 5]]
growth: { linear: 0.25, compound: 0.085 }
teamHp: [2.6, 4.4, 6.5, 8.2, 10, 11.7, 13.5]
waves:
  - [{ creep: kobold, count: 10, interval: 1.2 }]
  - [{ creep: fox, count: 13, interval: 0.7 }]
  - [{ creep: rat, count: 33, interval: 0.3 }]
  - [{ creep: knight, count: 8, interval: 1.8, hp: 1.4 }]
  - [{ creep: kobold, count: 11, interval: 1.3 }, { creep: boar, count: 6, interval: 2, delay: 3 }]
  - [{ creep: skeleton, count: 34, interval: 0.45, hp: 1.4 }]
  - [{ creep: crow, count: 18, interval: 0.9, hp: 0.5 }]
  - [{ creep: knight, count: 6, interval: 2.8 }, { creep: rat, count: 48, interval: 0.22, delay: 3 }]
  - [{ creep: warden, count: 14, interval: 1.3, hp: 1.4 }]
  - [{ creep: minotaur, count: 2, interval: 12, hp: 0.8 }, { creep: fox, count: 19, interval: 0.7, delay: 3, hp: 0.8 }]
  - [{ creep: skeleton, count: 28, interval: 0.45 }, { creep: shaman, count: 7, interval: 2.4, delay: 2 }]
  - [{ creep: golem, count: 7, interval: 2.8, hp: 0.8 }, { creep: rat, count: 60, interval: 0.22, delay: 3, hp: 0.8 }]
  - [{ creep: crow, count: 15, interval: 1.4 }, { creep: boar, count: 12, interval: 1.4, delay: 3 }]
  - - { creep: knight, count: 10, interval: 2.1, hp: 1.4 }
    - { creep: warden, count: 10, interval: 1.8, delay: 3, hp: 1.4 }
  - [{ creep: slime, count: 11, interval: 2, hp: 1.4 }, { creep: rat, count: 69, interval: 0.22, delay: 3, hp: 1.4 }]
  - [{ creep: wyvern, count: 10, interval: 2.2, hp: 0.7 }]
  - - { creep: troll, count: 9, interval: 2.6, hp: 1.3 }
    - { creep: skeleton, count: 40, interval: 0.45, delay: 3, hp: 1.3 }
  - - { creep: golem, count: 7, interval: 3.4, hp: 0.8 }
    - { creep: fox, count: 21, interval: 0.7, delay: 3, hp: 0.8 }
    - { creep: shaman, count: 7, interval: 3.1, delay: 2, hp: 0.8 }
  - - { creep: minotaur, count: 3, interval: 7, hp: 1.2 }
    - { creep: knight, count: 13, interval: 1.6, delay: 3, hp: 1.2 }
  - - { creep: knight, count: 10, interval: 2.4, hp: 0.5 }
    - { creep: rat, count: 70, interval: 0.22, delay: 3, hp: 0.5 }
    - { creep: giant, delay: 6, hp: 1.1 }
