# yaml-language-server: $schema=../../map.schema.json
name: Ravine
description: Two roads swap sides over two bridges. Only the crags in the gorge reach both, and heroes must go round.
order: 18
kind: road
biome: snow
rows:
  - "TT...TT...TT...RR...TT..TT"
  - "#####......T.............T"
  - "T...#...######...######..."
  - "T...#...#....#...#....#..."
  - "....#####....#####.R..#..T"
  - "R.......#.^^R....#^^..#..."
  - "~~~R~~~~B~~~~~~~~B~~..#..R"
  - "~~~~~^^~B~~^^~^^~B~~~.####"
  - "~~~~~~~~B~~~~~~~~B~~..#..R"
  - "RR......#.^^...R.#^^R.#..."
  - "T...#####....#####....#..T"
  - "T...#...#....#...#....#..."
  - "....#...######...######..."
  - "#####..........T.........T"
  - "TT..TT.RR..TTT..TT..T..TTT"
routes:
  - [[0, 1], [4, 1], [4, 4], [8, 4], [8, 12], [13, 12], [13, 10], [17, 10], [17, 2], [22, 2], [22, 7], [25, 7]]
  - [[0, 13], [4, 13], [4, 10], [8, 10], [8, 2], [13, 2], [13, 4], [17, 4], [17, 12], [22, 12], [22, 7], [25, 7]]
growth: { linear: 0.02, compound: 0.151 }
teamEdge: [0.98, 0.9, 0.83, 0.84, 0.85, 0.87, 0.88]
notes:
  - { wave: 1, message: "The two columns pass each other on the bridges, slowly." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 12, message: "Wraiths drift through heroes and soldiers. Slow them instead." }
  - { wave: 13, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 15, message: "Nothing slows a siege ram, but a hero or soldier can stand in its way." }
  - { wave: 24, message: "Two Hill Giants, one on each side." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.5, hp: 1.1 }]
  - [{ creep: fox, count: 13, interval: 0.9, hp: 1.1 }]
  - - { creep: orc, count: 3, interval: 5.3, route: 1, hp: 0.75 }
    - { creep: kobold, count: 8, interval: 1.6, delay: 3, route: 2, hp: 0.69 }
  - [{ creep: skeleton, count: 29, interval: 0.52, hp: 0.41 }]
  - [{ creep: knight, count: 9, interval: 1.9, hp: 0.53 }]
  - [{ creep: crow, count: 19, interval: 0.9, hp: 0.34 }]
  - - { creep: boar, count: 8, interval: 2.3, route: 1, hp: 0.41 }
    - { creep: rat, count: 31, interval: 0.32, delay: 3, route: 2, hp: 0.57 }
  - [{ creep: warden, count: 12, interval: 1.6, hp: 0.57 }]
  - - { creep: troll, count: 5, interval: 4, route: 2, hp: 1.05 }
    - { creep: fox, count: 16, interval: 0.9, delay: 3, route: 1, hp: 1.05 }
  - - { creep: minotaur, count: 2, interval: 9, hp: 0.95 }
    - { creep: skeleton, count: 23, interval: 0.55, delay: 3, hp: 1.1 }
  - [{ creep: crow, count: 31, interval: 0.7, hp: 0.55 }]
  - - { creep: golem, count: 7, interval: 3.4, route: 1, hp: 1.35 }
    - { creep: wraith, count: 10, interval: 2, delay: 3, route: 2, hp: 1.1 }
  - - { creep: slinger, count: 11, interval: 2.3, hp: 1.65 }
    - { creep: orc, count: 9, interval: 2.5, delay: 3, hp: 1.55 }
  - [{ creep: wyvern, count: 10, interval: 2.2, hp: 0.29 }]
  - - { creep: ram, count: 6, interval: 4.7, route: 2, hp: 1.2 }
    - { creep: boar, count: 12, interval: 2.1, delay: 3, route: 1, hp: 1.4 }
  - [{ creep: troll, count: 10, interval: 3, hp: 1.35 }, { creep: shaman, count: 7, interval: 3.6, delay: 3, hp: 1.35 }]
  - - { creep: knight, count: 11, interval: 2.8, route: 1, hp: 1.45 }
    - { creep: wraith, count: 14, interval: 1.9, delay: 3, route: 2, hp: 1.45 }
  - - { creep: wyvern, count: 6, interval: 4.1, hp: 0.31 }
    - { creep: crow, count: 23, interval: 0.9, delay: 3, hp: 0.38 }
  - [{ creep: slime, count: 15, interval: 2.1, hp: 1.2 }, { creep: rat, count: 64, interval: 0.4, delay: 3, hp: 2.2 }]
  - - { creep: minotaur, count: 3, interval: 8, route: 1, hp: 1.6 }
    - { creep: golem, count: 11, interval: 2.5, delay: 3, route: 2, hp: 1.7 }
  - [{ creep: ram, count: 8, interval: 3.9, hp: 1.25 }, { creep: slinger, count: 17, interval: 1.6, delay: 3, hp: 1.3 }]
  - [{ creep: wyvern, count: 15, interval: 1.7, hp: 0.25 }]
  - - { creep: troll, count: 7, interval: 4.5, route: 1, hp: 1.85 }
    - { creep: warden, count: 10, interval: 2.8, delay: 3, route: 2, hp: 1.65 }
    - { creep: fox, count: 24, delay: 6, hp: 1.8 }
  - - { creep: orc, count: 23, interval: 1.4, hp: 0.8 }
    - { creep: giant, delay: 6, route: 1, hp: 0.75 }
    - { creep: giant, delay: 12, route: 2, hp: 0.75 }
