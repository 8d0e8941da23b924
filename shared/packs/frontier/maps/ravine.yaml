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
growth: { linear: 0.02, compound: 0.159 }
teamEdge: [0.87, 0.79, 0.71, 0.75, 0.79, 0.83, 0.88]
notes:
  - { wave: 1, message: "The two columns pass each other on the bridges, slowly." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 12, message: "Wraiths drift through heroes and soldiers. Slow them instead." }
  - { wave: 13, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 15, message: "Nothing slows a siege ram, but a hero or soldier can stand in its way." }
  - { wave: 24, message: "Two Hill Giants, one on each side." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.5, hp: 1.15 }]
  - [{ creep: fox, count: 13, interval: 0.9, hp: 1.2 }]
  - - { creep: orc, count: 3, interval: 5.3, route: 1, hp: 0.85 }
    - { creep: kobold, count: 8, interval: 1.6, delay: 3, route: 2, hp: 0.8 }
  - [{ creep: skeleton, count: 29, interval: 0.52, hp: 0.52 }]
  - [{ creep: knight, count: 9, interval: 1.9, hp: 0.8 }]
  - [{ creep: crow, count: 19, interval: 0.9, hp: 0.42 }]
  - - { creep: boar, count: 8, interval: 2.3, route: 1, hp: 0.68 }
    - { creep: rat, count: 31, interval: 0.32, delay: 3, route: 2, hp: 0.95 }
  - [{ creep: warden, count: 12, interval: 1.6 }]
  - - { creep: troll, count: 5, interval: 3.9, route: 2, hp: 1.4 }
    - { creep: fox, count: 16, interval: 0.9, delay: 3, route: 1, hp: 1.4 }
  - - { creep: minotaur, count: 2, interval: 9, hp: 1.3 }
    - { creep: skeleton, count: 23, interval: 0.52, delay: 3, hp: 1.45 }
  - [{ creep: crow, count: 31, interval: 0.7, hp: 0.7 }]
  - - { creep: golem, count: 7, interval: 3, route: 1, hp: 1.7 }
    - { creep: wraith, count: 10, interval: 1.8, delay: 3, route: 2, hp: 1.4 }
  - [{ creep: slinger, count: 11, interval: 2, hp: 1.8 }, { creep: orc, count: 9, interval: 2.1, delay: 3, hp: 1.7 }]
  - [{ creep: wyvern, count: 10, interval: 2.2, hp: 0.34 }]
  - - { creep: ram, count: 6, interval: 3.8, route: 2, hp: 1.2 }
    - { creep: boar, count: 12, interval: 1.7, delay: 3, route: 1, hp: 1.4 }
  - - { creep: troll, count: 10, interval: 2.4, hp: 1.45 }
    - { creep: shaman, count: 7, interval: 2.9, delay: 3, hp: 1.45 }
  - - { creep: knight, count: 11, interval: 2.2, route: 1, hp: 1.65 }
    - { creep: wraith, count: 14, interval: 1.5, delay: 3, route: 2, hp: 1.65 }
  - - { creep: wyvern, count: 6, interval: 4.1, hp: 0.34 }
    - { creep: crow, count: 23, interval: 0.9, delay: 3, hp: 0.42 }
  - [{ creep: slime, count: 15, interval: 1.7, hp: 1.3 }, { creep: rat, count: 64, interval: 0.32, delay: 3, hp: 2.35 }]
  - - { creep: minotaur, count: 3, interval: 8, route: 1, hp: 1.6 }
    - { creep: golem, count: 11, interval: 2, delay: 3, route: 2, hp: 1.7 }
  - [{ creep: ram, count: 8, interval: 3.1, hp: 1.1 }, { creep: slinger, count: 17, interval: 1.3, delay: 3, hp: 1.15 }]
  - [{ creep: wyvern, count: 15, interval: 1.7, hp: 0.27 }]
  - - { creep: troll, count: 7, interval: 3.6, route: 1, hp: 1.5 }
    - { creep: warden, count: 10, interval: 2.2, delay: 3, route: 2, hp: 1.35 }
    - { creep: fox, count: 24, interval: 0.8, delay: 6, hp: 1.45 }
  - - { creep: orc, count: 23, interval: 1.1, hp: 0.62 }
    - { creep: giant, delay: 6, route: 1, hp: 0.75 }
    - { creep: giant, delay: 12, route: 2, hp: 0.75 }
