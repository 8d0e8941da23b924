# yaml-language-server: $schema=../../map.schema.json
name: Heartwood
description: The keep stands in the middle. Creeps come from both sides, and from all four for a large team.
order: 15
kind: road
biome: autumn
rows:
  - "TT...TTT.T..TTTT.TT..T..TTT"
  - "####........~~TT...#####.TT"
  - "T..#...####.~~~....#...#..T"
  - "TT.#.T.#..#..~.....#.T.#..T"
  - "TT.#...#..#........#...#..T"
  - "T..#...#..##########...#..."
  - "T..#####..#.....#......####"
  - "~~........#..T..#.........T"
  - "~~~.......#.R#R.#........~~"
  - "T.........#..#..#........~~"
  - "####......#..#..#..#####..."
  - "...#...##########..#...#..."
  - "T..#.T.#........#..#.T.#.TT"
  - "TT.#...#....TT..#..#...#.TT"
  - "T..#...#....TTT.####...#..T"
  - "TT.#####.T.TTT.........####"
  - "TTT..T..TTTTTTTT.T.TTT...TT"
routes:
  - [[0, 1], [3, 1], [3, 6], [7, 6], [7, 2], [10, 2], [10, 5], [16, 5], [16, 11], [13, 11], [13, 8]]
  - [[26, 15], [23, 15], [23, 10], [19, 10], [19, 14], [16, 14], [16, 5], [10, 5], [10, 11], [13, 11], [13, 8]]
  - [[0, 10], [3, 10], [3, 15], [7, 15], [7, 11], [10, 11], [10, 5], [16, 5], [16, 11], [13, 11], [13, 8]]
  - [[26, 6], [23, 6], [23, 1], [19, 1], [19, 5], [10, 5], [10, 11], [13, 11], [13, 8]]
growth: { linear: 0.02, compound: 0.153 }
teamEdge: [0.87, 0.79, 0.72, 0.61, 0.52, 0.45, 0.38]
fronts: [{ route: 3, seats: 5 }, { route: 4, seats: 7 }]
notes:
  - { wave: 1, message: "Two more lairs open at 5 and 7 players. Every road ends on the ring." }
  - { wave: 8, message: "Stalkers tear through whoever blocks them. Slow them first." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 12, message: "Shades are hidden. A lantern, a hawk or a soldier finds them." }
  - { wave: 16, message: "Drummers hurry the others along. Strike them first." }
  - { wave: 26, message: "The Elder Treant. While its bark is hard, only spells get through." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.5, hp: 0.69 }]
  - [{ creep: fox, count: 13, interval: 0.9, hp: 0.65 }]
  - [{ creep: boar, count: 8, interval: 2, hp: 0.36 }]
  - [{ creep: rat, count: 36, interval: 0.32, hp: 0.46 }]
  - [{ creep: troll, count: 7, interval: 2.4, hp: 0.41 }]
  - [{ creep: crow, count: 19, interval: 0.9, hp: 0.33 }]
  - [{ creep: slime, count: 12, interval: 1.5, hp: 0.12 }]
  - [{ creep: stalker, count: 15, interval: 1.3, hp: 0.42 }]
  - [{ creep: orc, count: 8, interval: 2.4, hp: 0.45 }, { creep: shaman, count: 4, interval: 4.1, delay: 3, hp: 0.53 }]
  - [{ creep: minotaur, count: 2, interval: 9, hp: 0.61 }, { creep: fox, count: 18, interval: 0.9, delay: 3, hp: 0.61 }]
  - [{ creep: boar, count: 11, interval: 2.1, hp: 0.75 }, { creep: rat, count: 36, interval: 0.35, delay: 3, hp: 1.2 }]
  - [{ creep: shade, count: 27, interval: 0.9, hp: 1.2 }]
  - [{ creep: troll, count: 7, interval: 3.6, hp: 1.1 }, { creep: stalker, count: 11, interval: 2, delay: 3, hp: 0.95 }]
  - [{ creep: crow, count: 36, interval: 0.6, hp: 0.7 }]
  - [{ creep: golem, count: 8, interval: 3.6, hp: 1.05 }, { creep: slime, count: 11, interval: 2.2, delay: 3, hp: 0.7 }]
  - - { creep: boar, count: 16, interval: 1.9, hp: 1.6 }
    - { creep: drummer, count: 7, interval: 3.7, delay: 3, hp: 1.35 }
  - [{ creep: wyvern, count: 12, interval: 2, hp: 0.23 }]
  - [{ creep: troll, count: 11, interval: 3, hp: 1.25 }, { creep: shaman, count: 7, interval: 4, delay: 3, hp: 1.3 }]
  - [{ creep: shade, count: 20, interval: 1.6, hp: 1.4 }, { creep: fox, count: 30, interval: 0.9, delay: 3, hp: 2.5 }]
  - - { creep: warden, count: 13, interval: 2.5, hp: 1.55 }
    - { creep: stalker, count: 16, interval: 1.8, delay: 3, hp: 1.35 }
  - [{ creep: slime, count: 17, interval: 2, hp: 0.9 }, { creep: rat, count: 36, interval: 0.42, delay: 3, hp: 2.7 }]
  - - { creep: wyvern, count: 8, interval: 3.1, hp: 0.24 }
    - { creep: crow, count: 28, interval: 0.8, delay: 3, hp: 0.31 }
  - [{ creep: minotaur, count: 4, interval: 6, hp: 1.4 }, { creep: boar, count: 18, interval: 1.6, delay: 3, hp: 1.4 }]
  - - { creep: troll, count: 10, interval: 3.3, hp: 1.2 }
    - { creep: drummer, count: 7, interval: 4, delay: 3, hp: 0.95 }
    - { creep: shaman, count: 7, interval: 3.5, delay: 6, hp: 1.15 }
  - - { creep: golem, count: 9, interval: 3.6, hp: 1.3 }
    - { creep: stalker, count: 13, interval: 2.2, delay: 3 }
    - { creep: fox, count: 26, interval: 0.9, delay: 6, hp: 1.15 }
  - - { creep: boar, count: 15, interval: 2.2, hp: 1.1 }
    - { creep: troll, count: 9, interval: 3.1, delay: 3, hp: 1.2 }
    - { creep: treant, delay: 6, hp: 0.75 }
