# yaml-language-server: $schema=../../map.schema.json
name: Beacon Hill
description: The road winds round one hill. Towers on top reach further, and there is room for only a few.
order: 3
kind: road
biome: meadow
rows:
  - "TTTTT.TT....RR..TTTT.TTT"
  - "TTT..............T....TT"
  - "TT..################..~~"
  - "T...#..............#..~~"
  - "T...#....^^^^R.....#.~~~"
  - "TT..#..R^^^^R......#.~~~"
  - "T...#...^^^^####...#..~~"
  - "TT..#..R^^^^R..#...#...T"
  - "TTT.#..........#...#.R.T"
  - "TT..############...#...T"
  - "T~~................#..TT"
  - "~~~~...............#...T"
  - ".~~...##############...."
  - "#######..T...........TTT"
  - "TT.....TTTT..RR.~~..TTTT"
routes:
  - [[0, 13], [6, 13], [6, 12], [19, 12], [19, 2], [4, 2], [4, 9], [15, 9], [15, 6], [12, 6]]
growth: { linear: 0.3, compound: 0.106 }
teamEdge: [0.89, 0.85, 0.82, 0.84, 0.86, 0.88, 0.9]
notes:
  - { wave: 1, message: "Towers on the hill reach a quarter further." }
  - { wave: 4, message: "Flyers make straight for the beacon, over the near slope." }
  - { wave: 5, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 8, message: "A sapper's keg stuns the towers near it. Shoot it from the hill." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 22, message: "The Hill Giant. His stomp does not reach the top of the hill." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.7, hp: 1.2 }]
  - [{ creep: fox, count: 13, interval: 0.9, hp: 1.3 }]
  - [{ creep: orc, count: 6, interval: 3, hp: 1.1 }]
  - [{ creep: crow, count: 15, interval: 1.3, hp: 0.62 }]
  - - { creep: kobold, count: 11, interval: 1.8, hp: 0.95 }
    - { creep: slinger, count: 5, interval: 3.3, delay: 3, hp: 1.15 }
  - [{ creep: knight, count: 10, interval: 2, hp: 0.9 }]
  - [{ creep: rat, count: 64, interval: 0.32, hp: 1.75 }]
  - [{ creep: sapper, count: 15, interval: 1.4, hp: 1.15 }]
  - [{ creep: crow, count: 13, interval: 1.7, hp: 0.54 }, { creep: fox, count: 16, interval: 0.9, delay: 3, hp: 0.85 }]
  - - { creep: minotaur, count: 2, interval: 9, hp: 1.1 }
    - { creep: kobold, count: 18, interval: 1.1, delay: 3, hp: 0.9 }
  - - { creep: warden, count: 8, interval: 3, hp: 1.55 }
    - { creep: slinger, count: 10, interval: 2.1, delay: 3, hp: 1.45 }
  - [{ creep: crow, count: 33, interval: 0.7, hp: 0.75 }]
  - [{ creep: troll, count: 7, interval: 3.6, hp: 1.25 }, { creep: sapper, count: 11, interval: 2, delay: 3, hp: 1.05 }]
  - - { creep: skeleton, count: 40, interval: 0.52, hp: 1.3 }
    - { creep: shaman, count: 7, interval: 3.3, delay: 3, hp: 1.15 }
  - [{ creep: wyvern, count: 11, interval: 2.4, hp: 0.43 }]
  - - { creep: knight, count: 10, interval: 2.7, hp: 1.45 }
    - { creep: sapper, count: 13, interval: 1.9, delay: 3, hp: 1.3 }
  - [{ creep: boar, count: 16, interval: 1.7, hp: 1.35 }, { creep: rat, count: 63, interval: 0.32, delay: 3, hp: 1.9 }]
  - - { creep: wyvern, count: 6, interval: 4.8, hp: 0.44 }
    - { creep: crow, count: 23, interval: 1.1, delay: 3, hp: 0.55 }
  - - { creep: golem, count: 10, interval: 2.9, hp: 1.55 }
    - { creep: slinger, count: 15, interval: 1.7, delay: 3, hp: 1.25 }
  - [{ creep: minotaur, count: 3, interval: 9, hp: 1.25 }, { creep: sapper, count: 16, interval: 1.6, delay: 3 }]
  - - { creep: orc, count: 10, interval: 2.9, hp: 0.8 }
    - { creep: shaman, count: 5, interval: 5.1, delay: 3, hp: 0.95 }
    - { creep: fox, count: 26, interval: 0.9, delay: 6, hp: 0.95 }
  - - { creep: orc, count: 10, interval: 2.9, hp: 0.62 }
    - { creep: sapper, count: 13, interval: 2, delay: 3, hp: 0.61 }
    - { creep: giant, delay: 6 }
