# yaml-language-server: $schema=../../map.schema.json
name: Harbour
description: Raiders land on up to four islands. Each bridge joins the quay nearer to the keep than the last.
order: 10
kind: road
biome: coast
rows:
  - "~#...T~~#...T~~~...#~~T...#~"
  - ".#....~.#....~~....#~~....#."
  - ".####.~~####.~~.####.~.####."
  - "T...#.~~...#.~~.#....~~#...."
  - "....#.~....#.~~.#...~~.#...T"
  - "..###.~..###.~~.###.~~.###.."
  - "~~B~~~~~~B~~~~~~~~B~~~~~~B~~"
  - "~~B~..~~~B~..~~..~B~~~..~B~~"
  - "~~B~..~~~B~..~~..~B~~~..~B~~"
  - "..#....~~#....~...#.~~...#.."
  - "..########################.."
  - "T........................#.."
  - "TT......T................#.T"
  - "~~T......................#.."
  - "~~~~.T......##############.T"
  - "~~~~~...T...#.............TT"
  - "~R~~~~.TTT..#..TT..RR..TTTTT"
routes:
  - [[1, 0], [1, 2], [4, 2], [4, 5], [2, 5], [2, 10], [25, 10], [25, 14], [12, 14], [12, 16]]
  - [[8, 0], [8, 2], [11, 2], [11, 5], [9, 5], [9, 10], [25, 10], [25, 14], [12, 14], [12, 16]]
  - [[19, 0], [19, 2], [16, 2], [16, 5], [18, 5], [18, 10], [25, 10], [25, 14], [12, 14], [12, 16]]
  - [[26, 0], [26, 2], [23, 2], [23, 5], [25, 5], [25, 14], [12, 14], [12, 16]]
growth: { linear: 0.02, compound: 0.156 }
teamEdge: [0.97, 0.95, 0.94, 0.85, 0.77, 0.7, 0.63]
fronts: [{ route: 2, seats: 3 }, { route: 3, seats: 5 }, { route: 4, seats: 7 }]
notes:
  - { wave: 1, message: "More ships land at 3, 5 and 7 players. The bridges slow all who come ashore." }
  - { wave: 7, message: "A sapper's keg stuns the towers near it. Kill it from afar." }
  - { wave: 8, message: "Wear a crystal crab's shell down before you chill or stun it." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 11, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 25, message: "The Colossus. When its ward goes up, strike it with two powers in a row." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.5, hp: 1.2 }]
  - [{ creep: rat, count: 34, interval: 0.32, hp: 1.65 }]
  - [{ creep: orc, count: 6, interval: 2.6, hp: 0.9 }]
  - [{ creep: fox, count: 19, interval: 0.9, hp: 0.8 }]
  - [{ creep: warden, count: 9, interval: 1.9, hp: 0.48 }]
  - [{ creep: crow, count: 19, interval: 0.9, hp: 0.19 }]
  - - { creep: kobold, count: 14, interval: 1.3, hp: 0.62 }
    - { creep: sapper, count: 7, interval: 2.2, delay: 3, hp: 0.65 }
  - [{ creep: crystal, count: 11, interval: 1.7, hp: 0.69 }]
  - - { creep: knight, count: 7, interval: 2.9, hp: 0.85 }
    - { creep: rat, count: 36, interval: 0.33, delay: 3, hp: 1.25 }
  - [{ creep: minotaur, count: 2, interval: 9, hp: 0.68 }, { creep: kobold, count: 18, delay: 3, hp: 0.56 }]
  - [{ creep: slinger, count: 10, interval: 2.3, hp: 1.25 }, { creep: orc, count: 8, interval: 2.4, delay: 3, hp: 1.2 }]
  - [{ creep: crow, count: 33, interval: 0.6, hp: 0.56 }]
  - - { creep: warden, count: 9, interval: 2.8, hp: 1.75 }
    - { creep: sapper, count: 11, interval: 2, delay: 3, hp: 1.55 }
  - - { creep: slime, count: 10, interval: 2.7, hp: 1.35 }
    - { creep: crystal, count: 9, interval: 2.7, delay: 3, hp: 1.35 }
  - [{ creep: boar, count: 12, interval: 2.4, hp: 1.8 }, { creep: fox, count: 25, delay: 3, hp: 1.8 }]
  - [{ creep: wyvern, count: 12, interval: 2, hp: 0.23 }]
  - - { creep: knight, count: 14, interval: 2.2, hp: 1.5 }
    - { creep: shaman, count: 7, interval: 3.9, delay: 3, hp: 1.65 }
  - - { creep: skeleton, count: 36, interval: 0.68, hp: 3.5 }
    - { creep: sapper, count: 17, interval: 1.7, delay: 3, hp: 2.6 }
  - [{ creep: troll, count: 9, interval: 3.6, hp: 2.2 }, { creep: slinger, count: 15, interval: 2, delay: 3, hp: 1.9 }]
  - - { creep: golem, count: 11, interval: 3, hp: 2.3 }
    - { creep: crystal, count: 12, interval: 2.3, delay: 3, hp: 1.85 }
  - - { creep: crow, count: 27, interval: 0.9, hp: 0.53 }
    - { creep: wyvern, count: 7, interval: 3.1, delay: 3, hp: 0.42 }
  - [{ creep: warden, count: 16, interval: 2.1, hp: 3 }, { creep: rat, count: 36, interval: 0.42, delay: 3, hp: 7.6 }]
  - - { creep: minotaur, count: 4, interval: 6, hp: 2.1 }
    - { creep: sapper, count: 18, interval: 1.6, delay: 3, hp: 1.7 }
  - - { creep: knight, count: 12, interval: 2.7, hp: 1.25 }
    - { creep: slinger, count: 14, interval: 2.1, delay: 3, hp: 1.3 }
    - { creep: shaman, count: 6, interval: 4.2, delay: 6, hp: 1.4 }
  - - { creep: warden, count: 12, interval: 2.7, hp: 1.8 }
    - { creep: sapper, count: 15, interval: 2, delay: 3, hp: 1.55 }
    - { creep: colossus, delay: 6, hp: 0.95 }
