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
growth: { linear: 0.3, compound: 0.075 }
teamEdge: [0.93, 0.91, 0.9, 0.99, 1.08, 1.19, 1.3]
notes:
  - { wave: 1, message: "Towers on the hill reach a quarter further." }
  - { wave: 4, message: "Flyers make straight for the beacon, over the near slope." }
  - { wave: 5, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 8, message: "A sapper's keg stuns the towers near it. Shoot it from the hill." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 22, message: "The Hill Giant. His stomp does not reach the top of the hill." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.7, hp: 1.1 }]
  - [{ creep: fox, count: 13, interval: 0.9, hp: 1.05 }]
  - [{ creep: orc, count: 6, interval: 3, hp: 0.85 }]
  - [{ creep: crow, count: 15, interval: 1.3, hp: 0.47 }]
  - - { creep: kobold, count: 11, interval: 1.8, hp: 0.7 }
    - { creep: slinger, count: 5, interval: 3.3, delay: 3, hp: 0.85 }
  - [{ creep: knight, count: 10, interval: 2, hp: 0.64 }]
  - [{ creep: rat, count: 64, interval: 0.32, hp: 1.2 }]
  - [{ creep: sapper, count: 15, interval: 1.4, hp: 1.15 }]
  - [{ creep: crow, count: 13, interval: 1.7, hp: 0.56 }, { creep: fox, count: 16, interval: 0.9, delay: 3, hp: 0.9 }]
  - - { creep: minotaur, count: 2, interval: 9, hp: 1.15 }
    - { creep: kobold, count: 18, interval: 1.2, delay: 3, hp: 0.95 }
  - - { creep: warden, count: 8, interval: 3.2, hp: 1.8 }
    - { creep: slinger, count: 10, interval: 2.3, delay: 3, hp: 1.7 }
  - [{ creep: crow, count: 33, interval: 0.7, hp: 0.56 }]
  - [{ creep: troll, count: 7, interval: 4, hp: 1.65 }, { creep: sapper, count: 11, interval: 2.2, delay: 3, hp: 1.4 }]
  - - { creep: skeleton, count: 40, interval: 0.6, hp: 1.3 }
    - { creep: shaman, count: 7, interval: 3.8, delay: 3, hp: 1.15 }
  - [{ creep: wyvern, count: 11, interval: 2.4, hp: 0.4 }]
  - - { creep: knight, count: 10, interval: 3.1, hp: 1.85 }
    - { creep: sapper, count: 13, interval: 2.2, delay: 3, hp: 1.7 }
  - [{ creep: boar, count: 16, interval: 2, hp: 1.6 }, { creep: rat, count: 63, interval: 0.37, delay: 3, hp: 2.3 }]
  - - { creep: wyvern, count: 6, interval: 4.8, hp: 0.52 }
    - { creep: crow, count: 23, interval: 1.1, delay: 3, hp: 0.65 }
  - - { creep: golem, count: 10, interval: 3.3, hp: 1.95 }
    - { creep: slinger, count: 15, interval: 2, delay: 3, hp: 1.55 }
  - - { creep: minotaur, count: 3, interval: 9, hp: 1.95 }
    - { creep: sapper, count: 16, interval: 1.8, delay: 3, hp: 1.6 }
  - - { creep: orc, count: 10, interval: 3.3, hp: 1.35 }
    - { creep: shaman, count: 5, interval: 5.9, delay: 3, hp: 1.65 }
    - { creep: fox, count: 26, delay: 6, hp: 1.65 }
  - - { creep: orc, count: 10, interval: 3.3 }
    - { creep: sapper, count: 13, interval: 2.3, delay: 3, hp: 0.95 }
    - { creep: giant, delay: 6, hp: 1.25 }
