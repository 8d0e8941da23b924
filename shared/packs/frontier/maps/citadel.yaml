# yaml-language-server: $schema=../../map.schema.json
name: Citadel
description: Up to four roads cross the moat. Then two posterns open behind it, and the ramparts must face both ways.
order: 20
kind: road
biome: volcano
rows:
  - "RRR..RR.R#R~~~R...R...R...RR"
  - "R........#.~~~..#####...####"
  - ".........#.^~~..#...#...#..R"
  - ".####....###BB###...#####..."
  - ".#..#....#.^~~~............."
  - ".#..#....#.^^~~.#####...####"
  - "R#..#....#.^^~~.#...#...#..."
  - ".#..#....#.^~~~.#...#####..R"
  - "##..#..#####BBB##........~~~"
  - "....#..#.#.^~~~.#...#####..R"
  - "R...#..#.#.^^~~.#...#...#..."
  - "R...#..#.#.^^~~.#####...####"
  - "~~..#..#.#.^~~~............."
  - "~~~.####.###BB###...#####..."
  - "~~.....#...^~~..#...#...#..R"
  - "R~~....#...~~~..#####...####"
  - "RR~~.RR#RRR~~~R..R...RR...RR"
routes:
  - [[27, 1], [24, 1], [24, 3], [20, 3], [20, 1], [16, 1], [16, 3], [9, 3], [9, 8], [7, 8], [7, 13], [4, 13], [4, 3], [1, 3], [1, 8], [0, 8]]
  - [[27, 15], [24, 15], [24, 13], [20, 13], [20, 15], [16, 15], [16, 13], [9, 13], [9, 8], [7, 8], [7, 13], [4, 13], [4, 3], [1, 3], [1, 8], [0, 8]]
  - [[27, 5], [24, 5], [24, 7], [20, 7], [20, 5], [16, 5], [16, 8], [7, 8], [7, 13], [4, 13], [4, 3], [1, 3], [1, 8], [0, 8]]
  - [[27, 11], [24, 11], [24, 9], [20, 9], [20, 11], [16, 11], [16, 8], [7, 8], [7, 13], [4, 13], [4, 3], [1, 3], [1, 8], [0, 8]]
  - [[9, 0], [9, 8], [7, 8], [7, 13], [4, 13], [4, 3], [1, 3], [1, 8], [0, 8]]
  - [[7, 16], [7, 13], [4, 13], [4, 3], [1, 3], [1, 8], [0, 8]]
growth: { linear: 0.12, compound: 0.088 }
teamEdge: [1.05, 0.95, 0.86, 0.85, 0.84, 0.84, 0.83]
fronts: [{ route: 2, seats: 3 }, { route: 3, seats: 5 }, { route: 4, seats: 7 }]
gates: [{ route: 5, wave: 12 }, { route: 6, wave: 22 }]
notes:
  - { wave: 1, message: "More roads open at 3, 5 and 7 players. The moat's bridges slow them all." }
  - { wave: 7, message: "The north postern opens in five waves, behind the moat." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 12, message: "The north postern is open." }
  - { wave: 13, message: "Wraiths drift through heroes and soldiers. Slow them instead." }
  - { wave: 15, message: "Nothing slows a siege ram, but a hero or soldier can stand in its way." }
  - { wave: 16, message: "A sapper's keg stuns the towers near it. Kill it from afar." }
  - { wave: 17, message: "Shades are hidden. A lantern, a hawk or a soldier finds them." }
  - { wave: 20, message: "The Lich. The south postern opens in two waves." }
  - { wave: 22, message: "The south postern is open." }
  - { wave: 30, message: "The Colossus comes by the bridge, and a giant by the postern." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.5, hp: 1.2 }]
  - [{ creep: fox, count: 13, interval: 0.9, hp: 1.1 }]
  - [{ creep: orc, count: 6, interval: 2.6, hp: 0.95 }]
  - [{ creep: skeleton, count: 29, interval: 0.52, hp: 1.3 }]
  - [{ creep: knight, count: 9, interval: 1.9, hp: 0.85 }]
  - [{ creep: crow, count: 19, interval: 0.9, route: 1, hp: 0.28 }]
  - - { creep: warden, count: 5, interval: 3.6, hp: 1.05 }
    - { creep: kobold, count: 14, interval: 1.1, delay: 3, hp: 0.8 }
  - [{ creep: slime, count: 13, interval: 1.4, hp: 0.46 }]
  - - { creep: golem, count: 6, interval: 3.2, hp: 0.75 }
    - { creep: skeleton, count: 22, interval: 0.52, delay: 3, hp: 0.69 }
  - [{ creep: orc, count: 11, interval: 1.8, hp: 0.35 }, { creep: giant, delay: 6, route: 1, hp: 0.35 }]
  - - { creep: troll, count: 7, interval: 2.9, hp: 0.85 }
    - { creep: shaman, count: 5, interval: 3.5, delay: 3, hp: 0.85 }
  - [{ creep: kobold, count: 36, interval: 0.59, hp: 1.25 }]
  - - { creep: wraith, count: 11, interval: 2, hp: 1.3 }
    - { creep: knight, count: 9, interval: 2.1, delay: 3, route: 1, hp: 1.3 }
  - [{ creep: wyvern, count: 10, interval: 2.2, route: 1, hp: 0.16 }]
  - - { creep: ram, count: 6, interval: 3.8, route: 1, hp: 1.35 }
    - { creep: fox, count: 25, interval: 0.8, delay: 3, hp: 1.6 }
  - - { creep: sapper, count: 13, interval: 1.8, route: 5, hp: 1.65 }
    - { creep: warden, count: 10, interval: 2.1, delay: 3, hp: 1.9 }
  - [{ creep: shade, count: 36, interval: 0.7, hp: 1.4 }]
  - - { creep: minotaur, count: 3, interval: 8, route: 1, hp: 1.7 }
    - { creep: skeleton, count: 36, interval: 0.52, delay: 3, hp: 1.85 }
  - - { creep: crow, count: 24, route: 1, hp: 0.27 }
    - { creep: wyvern, count: 7, interval: 3.1, delay: 3, route: 1, hp: 0.21 }
  - [{ creep: skeleton, count: 36, interval: 0.52, hp: 2.7 }, { creep: lich, delay: 6, route: 1, hp: 0.95 }]
  - - { creep: golem, count: 11, interval: 2.3, hp: 1.45 }
    - { creep: troll, count: 10, interval: 2.2, delay: 3, hp: 1.35 }
  - [{ creep: fox, count: 36, interval: 0.7, hp: 1.35 }]
  - - { creep: knight, count: 14, interval: 1.8, route: 1, hp: 0.95 }
    - { creep: sapper, count: 18, interval: 1.2, delay: 3, route: 6, hp: 0.9 }
  - - { creep: ram, count: 9, interval: 2.8, route: 1, hp: 1.15 }
    - { creep: wraith, count: 19, interval: 1.2, delay: 3, hp: 1.2 }
  - [{ creep: wyvern, count: 17, interval: 1.5, route: 1, hp: 0.18 }]
  - - { creep: slime, count: 18, interval: 1.4, hp: 1.1 }
    - { creep: shade, count: 27, interval: 0.8, delay: 3, hp: 0.75 }
  - [{ creep: minotaur, count: 4, interval: 6, route: 1, hp: 1.05 }, { creep: boar, count: 21, delay: 3 }]
  - - { creep: troll, count: 11, interval: 2.3, hp: 1.2 }
    - { creep: shaman, count: 7, interval: 3.1, delay: 3, hp: 1.2 }
    - { creep: skeleton, count: 36, interval: 0.52, delay: 6, route: 5, hp: 1.45 }
  - - { creep: ram, count: 7, interval: 3.6, route: 1, hp: 0.75 }
    - { creep: golem, count: 10, interval: 2.2, delay: 3, hp: 0.95 }
    - { creep: knight, count: 12, interval: 1.6, delay: 6, hp: 0.75 }
  - - { creep: knight, count: 14, interval: 1.8, hp: 0.95 }
    - { creep: orc, count: 14, interval: 1.6, delay: 3, hp: 0.9 }
    - { creep: colossus, delay: 6, route: 1, hp: 0.41 }
    - { creep: giant, delay: 12, route: 5, hp: 0.9 }
