# yaml-language-server: $schema=../../map.schema.json
name: Oasis
description: The road crosses itself, so a tower at the crossing fires twice. Plate and swarms come early.
order: 6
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
growth: { linear: 0.25, compound: 0.084 }
notes:
  - { wave: 5, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 10, message: "Stalkers tear through whoever blocks them. Slow them first." }
  - { wave: 12, message: "Wear a crystal crab's shell down before you chill or stun it." }
  - { wave: 14, message: "Nothing slows a siege ram, but a hero or soldier can stand in its way." }
  - { wave: 20, message: "The Hill Giant, behind a wall of plate." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.7 }]
  - [{ creep: fox, count: 13, interval: 0.9 }]
  - [{ creep: rat, count: 33, interval: 0.37, hp: 1.2 }]
  - [{ creep: knight, count: 8, interval: 2.3, hp: 1.6 }]
  - - { creep: kobold, count: 11, interval: 1.8, hp: 0.8 }
    - { creep: slinger, count: 6, interval: 2.6, delay: 3, hp: 0.8 }
  - [{ creep: skeleton, count: 34, interval: 0.55, hp: 1.6 }]
  - [{ creep: crow, count: 18, interval: 1.2, hp: 0.3 }]
  - - { creep: knight, count: 6, interval: 3.7, hp: 1.45 }
    - { creep: rat, count: 44, upTo: 52, interval: 0.28, delay: 3, hp: 1.45 }
  - [{ creep: warden, count: 14, interval: 1.8, hp: 1.25 }]
  - - { creep: minotaur, count: 2, interval: 13.9, hp: 0.65 }
    - { creep: stalker, count: 10, interval: 1.7, delay: 3, hp: 0.65 }
  - - { creep: skeleton, count: 28, interval: 0.55, hp: 1.2 }
    - { creep: shaman, count: 7, interval: 3.1, delay: 2, hp: 1.2 }
  - - { creep: crystal, count: 8, interval: 3.2, hp: 0.8 }
    - { creep: rat, count: 56, upTo: 64, interval: 0.28, delay: 3, hp: 0.8 }
  - [{ creep: crow, count: 15, interval: 1.9, hp: 0.8 }, { creep: boar, count: 12, interval: 1.9, delay: 3, hp: 0.9 }]
  - [{ creep: ram, count: 6, interval: 4.7 }, { creep: warden, count: 10, interval: 2.3, delay: 3 }]
  - - { creep: slime, count: 11, interval: 2.6, hp: 1.65 }
    - { creep: rat, count: 65, upTo: 73, interval: 0.28, delay: 3, hp: 1.65 }
  - [{ creep: wyvern, count: 10, interval: 2.9, hp: 0.36 }]
  - [{ creep: troll, count: 9, interval: 3.3, hp: 1.2 }, { creep: skeleton, count: 40, interval: 0.55, delay: 3, hp: 1.2 }]
  - - { creep: golem, count: 7, interval: 4.4, hp: 0.9 }
    - { creep: stalker, count: 10, interval: 1.9, delay: 3, hp: 0.8 }
    - { creep: shaman, count: 7, interval: 4.1, delay: 2, hp: 0.8 }
  - [{ creep: minotaur, count: 3, interval: 8.1, hp: 1.05 }, { creep: ram, count: 8, interval: 3.4, delay: 3, hp: 1.05 }]
  - - { creep: knight, count: 10, interval: 3.1, hp: 0.5 }
    - { creep: rat, count: 66, upTo: 74, interval: 0.28, delay: 3, hp: 0.5 }
    - { creep: giant, delay: 6, hp: 1.3 }
