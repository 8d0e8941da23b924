# yaml-language-server: $schema=../../map.schema.json
name: The Old Gate
description: At wave 11 the gate gives way, and half of the creeps skip the best bends. Build for now, or for then.
order: 12
kind: road
biome: autumn
rows:
  - "TTT..TT..TTT.....TTT..TTT"
  - "TT.......T........T.....T"
  - "T..#####...#####........."
  - "T..#...#.T.#...#...######"
  - "TT.#...#...#...#...#....T"
  - "T..#...#...#...#.T.#...TT"
  - "~~.#...#...#.R.#.T.#....T"
  - "~~.#...#####...#...####.."
  - "~..#R..........#......#.."
  - "T..#RR.........#......#.T"
  - "...#R..........#......#.."
  - "####################..#.."
  - "....R..............#..#.T"
  - "TT..RR...~~~....T..####.T"
  - "TTTTRRT.~~~~~T.TTT.....TT"
routes:
  - [[0, 11], [3, 11], [3, 2], [7, 2], [7, 7], [11, 7], [11, 2], [15, 2], [15, 11], [19, 11], [19, 13], [22, 13], [22, 7], [19, 7], [19, 3], [24, 3]]
  - [[0, 11], [19, 11], [19, 13], [22, 13], [22, 7], [19, 7], [19, 3], [24, 3]]
growth: { linear: 0.28, compound: 0.054 }
teamEdge: [1.08, 1.07, 1.07, 1.14, 1.22, 1.29, 1.38]
gates: [{ route: 2, wave: 11 }]
notes:
  - { wave: 6, message: "The gate is creaking. It will hold for five more waves." }
  - { wave: 7, message: "Wraiths drift through heroes and soldiers. Slow them instead." }
  - { wave: 10, message: "The rams are at the gate, and nothing slows them. Stop them for a purse.", reward: 40 }
  - { wave: 11, message: "The gate is down. Creeps now take both roads." }
  - { wave: 12, message: "Shades are hidden. A lantern, a hawk or a soldier finds them." }
  - { wave: 22, message: "The Lich takes the long road, and sends his dead by the short one." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.7, hp: 1.25 }]
  - [{ creep: skeleton, count: 20, interval: 0.52, hp: 1.55 }]
  - [{ creep: fox, count: 16, interval: 0.9 }]
  - [{ creep: orc, count: 7, interval: 2.7, hp: 1.15 }]
  - [{ creep: knight, count: 9, interval: 2.2, hp: 1.05 }]
  - [{ creep: crow, count: 19, interval: 1.1, hp: 0.26 }]
  - [{ creep: wraith, count: 14, interval: 1.5, hp: 0.75 }]
  - - { creep: skeleton, count: 26, interval: 0.52, hp: 1.6 }
    - { creep: shaman, count: 4, interval: 4.7, delay: 3, hp: 1.55 }
  - [{ creep: warden, count: 13, interval: 1.7, hp: 1.75 }]
  - [{ creep: ram, count: 5, interval: 4.6, hp: 1.55 }, { creep: skeleton, count: 23, interval: 0.52, delay: 3, hp: 2 }]
  - [{ creep: kobold, count: 38, interval: 0.6, hp: 0.57 }]
  - [{ creep: shade, count: 27, interval: 0.9, hp: 0.75 }]
  - - { creep: knight, count: 9, interval: 2.8, route: 1, hp: 0.33 }
    - { creep: fox, count: 22, interval: 0.9, delay: 3, route: 2, hp: 0.37 }
  - - { creep: troll, count: 8, interval: 3.2, hp: 0.62 }
    - { creep: skeleton, count: 31, interval: 0.52, delay: 3, hp: 0.67 }
  - [{ creep: wyvern, count: 11, interval: 2.4, hp: 0.32 }]
  - - { creep: wraith, count: 13, interval: 2.1, route: 2, hp: 0.95 }
    - { creep: golem, count: 9, interval: 2.7, delay: 3, route: 1, hp: 1.15 }
  - - { creep: slime, count: 12, interval: 2.3, hp: 0.85 }
    - { creep: shade, count: 18, interval: 1.4, delay: 3, hp: 0.58 }
  - - { creep: ram, count: 8, interval: 3.6, route: 2, hp: 0.9 }
    - { creep: skeleton, count: 38, interval: 0.52, delay: 3, route: 1, hp: 1.1 }
  - [{ creep: crow, count: 24, interval: 1.2, hp: 0.8 }, { creep: wyvern, count: 7, interval: 3.7, delay: 3, hp: 0.57 }]
  - - { creep: minotaur, count: 3, interval: 9, hp: 0.9 }
    - { creep: wraith, count: 16, interval: 1.6, delay: 3, hp: 0.8 }
  - - { creep: warden, count: 10, interval: 2.9, route: 1, hp: 1.6 }
    - { creep: shaman, count: 5, interval: 5.1, delay: 3, route: 1, hp: 1.65 }
    - { creep: shade, count: 17, interval: 1.3, delay: 6, route: 2, hp: 0.9 }
  - - { creep: skeleton, count: 34, interval: 0.52, route: 2, hp: 1.45 }
    - { creep: knight, count: 12, interval: 2.1, delay: 3, hp: 1.15 }
    - { creep: lich, delay: 6, route: 1, hp: 1.25 }
