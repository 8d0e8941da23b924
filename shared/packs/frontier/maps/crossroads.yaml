# yaml-language-server: $schema=../../map.schema.json
name: Crossroads
description: Up to four roads, which cut across each other. A tower at a crossing helps a friend too.
order: 5
kind: road
biome: meadow
rows:
  - "TTT...TT..~~~~TT..T....TTTT"
  - "T.......T..~~~............T"
  - "######...............######"
  - "T....#...#########...#....."
  - "TT.T.#...#...#...#...#.R..T"
  - "TT...#.R.#...#...#.T.#...TT"
  - "T....#...#...#...#...#....T"
  - "..#######################.."
  - "..#..#...#...#...#...#..#.."
  - "T.#..#.T.#...#...#...#..#.."
  - "T.#..#...#...#...#.R.#..#.T"
  - "..#..#####...###.#####..#.."
  - "..#............#........#.T"
  - "..#...~~.......#....T...#.."
  - "###..~~~~..#####...TTT..###"
  - "T.....~~T..#......T.TT....T"
  - "TTTT.T.TTT.#..R..TTTT..TTTT"
routes:
  - [[0, 2], [5, 2], [5, 11], [9, 11], [9, 3], [13, 3], [13, 11], [15, 11], [15, 14], [11, 14], [11, 16]]
  - [[26, 2], [21, 2], [21, 11], [17, 11], [17, 3], [13, 3], [13, 11], [15, 11], [15, 14], [11, 14], [11, 16]]
  - [[0, 14], [2, 14], [2, 7], [13, 7], [13, 11], [15, 11], [15, 14], [11, 14], [11, 16]]
  - [[26, 14], [24, 14], [24, 7], [13, 7], [13, 11], [15, 11], [15, 14], [11, 14], [11, 16]]
growth: { linear: 0.12, compound: 0.095 }
teamEdge: [0.95, 0.76, 0.6, 0.58, 0.57, 0.55, 0.54]
fronts: [{ route: 2, seats: 3 }, { route: 3, seats: 5 }, { route: 4, seats: 7 }]
notes:
  - { wave: 1, message: "More roads open at 3, 5 and 7 players. All of them meet at the crossroads." }
  - { wave: 5, message: "Drummers hurry the others along. Strike them first." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 11, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 17, message: "Nothing slows a siege ram, but a hero or soldier can stand in its way." }
  - { wave: 24, message: "The Lich marches with his whole column." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.5, hp: 1.15 }]
  - [{ creep: fox, count: 13, interval: 0.9, hp: 0.85 }]
  - [{ creep: orc, count: 6, interval: 2.6, hp: 0.65 }]
  - [{ creep: skeleton, count: 29, interval: 0.52, hp: 1.35 }]
  - - { creep: kobold, count: 13, interval: 1.3, hp: 0.75 }
    - { creep: drummer, count: 3, interval: 4.7, delay: 3, hp: 0.75 }
  - [{ creep: crow, count: 19, interval: 0.9, route: 1, hp: 0.4 }]
  - [{ creep: knight, count: 11, interval: 1.7, hp: 0.75 }]
  - [{ creep: boar, count: 7, interval: 2.7, hp: 0.75 }, { creep: fox, count: 15, interval: 0.9, delay: 3, hp: 0.68 }]
  - [{ creep: warden, count: 7, interval: 2.9, hp: 1.2 }, { creep: kobold, count: 16, delay: 3 }]
  - [{ creep: minotaur, count: 2, interval: 9, hp: 0.95 }, { creep: orc, count: 7, interval: 2.6, delay: 3, hp: 0.8 }]
  - - { creep: crow, count: 15, interval: 1.4, route: 1, hp: 0.85 }
    - { creep: slinger, count: 10, interval: 2, delay: 3, hp: 1.15 }
  - - { creep: knight, count: 10, interval: 2.5, hp: 1.6 }
    - { creep: drummer, count: 5, interval: 4.3, delay: 3, hp: 1.55 }
  - [{ creep: slime, count: 20, interval: 1.4, hp: 1.25 }]
  - - { creep: troll, count: 9, interval: 3.2, hp: 1.55 }
    - { creep: shaman, count: 6, interval: 4.1, delay: 3, hp: 1.55 }
  - - { creep: skeleton, count: 36, interval: 0.69, hp: 4 }
    - { creep: drummer, count: 7, interval: 3.9, delay: 3, hp: 2.9 }
  - [{ creep: wyvern, count: 12, interval: 2, route: 1, hp: 0.19 }]
  - [{ creep: ram, count: 7, interval: 4.7, hp: 2.4 }, { creep: orc, count: 11, interval: 2.6, delay: 3, hp: 2.4 }]
  - - { creep: warden, count: 12, interval: 2.8, hp: 3.5 }
    - { creep: slinger, count: 15, interval: 2, delay: 3, hp: 3.3 }
  - - { creep: boar, count: 19, interval: 1.8, hp: 2.3 }
    - { creep: drummer, count: 8, interval: 3.8, delay: 3, hp: 1.95 }
  - - { creep: golem, count: 11, interval: 3.1, hp: 3.1 }
    - { creep: knight, count: 13, interval: 2.3, delay: 3, hp: 2.6 }
  - - { creep: wyvern, count: 7, interval: 3.6, route: 1, hp: 0.26 }
    - { creep: crow, count: 27, interval: 0.8, delay: 3, route: 1, hp: 0.33 }
  - - { creep: minotaur, count: 3, interval: 8, hp: 2.4 }
    - { creep: drummer, count: 5, interval: 5.9, delay: 3, hp: 2.1 }
    - { creep: orc, count: 11, interval: 2.3, delay: 6, hp: 2 }
  - - { creep: ram, count: 7, interval: 4.9, hp: 1.55 }
    - { creep: warden, count: 11, interval: 2.7, delay: 3, hp: 1.75 }
    - { creep: shaman, count: 6, interval: 4.3, delay: 6, hp: 1.75 }
  - - { creep: knight, count: 14, interval: 2.4, hp: 1.65 }
    - { creep: drummer, count: 7, interval: 4.2, delay: 3, hp: 1.55 }
    - { creep: lich, delay: 6, hp: 1.45 }
