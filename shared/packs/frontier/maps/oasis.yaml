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
growth: { linear: 0.25, compound: 0.09 }
teamHp: [2.6, 4.5, 6.6, 8.3, 10.1, 11.9, 13.7]
waves:
  - [{ creep: kobold, count: 10, interval: 1.5 }]
  - [{ creep: fox, count: 13, interval: 0.8 }]
  - [{ creep: rat, count: 33, interval: 0.34 }]
  - [{ creep: knight, count: 8, interval: 2.1, hp: 1.6 }]
  - [{ creep: kobold, count: 11, interval: 1.6 }, { creep: boar, count: 6, interval: 2.4, delay: 3 }]
  - [{ creep: skeleton, count: 34, interval: 0.5, hp: 1.6 }]
  - [{ creep: crow, count: 18, interval: 1.1, hp: 0.4 }]
  - [{ creep: knight, count: 6, interval: 3.4 }, { creep: rat, count: 48, interval: 0.25, delay: 3 }]
  - [{ creep: warden, count: 14, interval: 1.6, hp: 1.4 }]
  - - { creep: minotaur, count: 2, interval: 12.6, hp: 0.8 }
    - { creep: fox, count: 19, interval: 0.8, delay: 3, hp: 0.8 }
  - [{ creep: skeleton, count: 28, interval: 0.5 }, { creep: shaman, count: 7, interval: 2.8, delay: 2 }]
  - [{ creep: golem, count: 7, interval: 3.4 }, { creep: rat, count: 60, interval: 0.25, delay: 3 }]
  - [{ creep: crow, count: 15, interval: 1.7 }, { creep: boar, count: 12, interval: 1.7, delay: 3 }]
  - - { creep: knight, count: 10, interval: 2.5, hp: 1.5 }
    - { creep: warden, count: 10, interval: 2.1, delay: 3, hp: 1.5 }
  - [{ creep: slime, count: 11, interval: 2.4, hp: 1.4 }, { creep: rat, count: 69, interval: 0.25, delay: 3, hp: 1.4 }]
  - [{ creep: wyvern, count: 10, interval: 2.6, hp: 0.55 }]
  - [{ creep: troll, count: 9, interval: 3, hp: 1.2 }, { creep: skeleton, count: 40, interval: 0.5, delay: 3, hp: 1.2 }]
  - - { creep: golem, count: 7, interval: 4, hp: 0.8 }
    - { creep: fox, count: 21, interval: 0.8, delay: 3, hp: 0.8 }
    - { creep: shaman, count: 7, interval: 3.7, delay: 2, hp: 0.8 }
  - - { creep: minotaur, count: 3, interval: 7.4, hp: 1.2 }
    - { creep: knight, count: 13, interval: 1.9, delay: 3, hp: 1.2 }
  - - { creep: knight, count: 10, interval: 2.8, hp: 0.6 }
    - { creep: rat, count: 70, interval: 0.25, delay: 3, hp: 0.6 }
    - { creep: giant, delay: 6, hp: 1.4 }
