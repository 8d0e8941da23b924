# yaml-language-server: $schema=../../map.schema.json
name: Caldera
description: Three roads, thirty waves, and all three bosses at the end. Bring everyone.
order: 8
kind: road
biome: volcano
rows:
  - "RR~~......................RR"
  - "R~~.#######................R"
  - "....#.....#................."
  - "#####.....#........####....."
  - "..........######...#..#....."
  - "......~~.......#...#..#....."
  - "...###~~.......#...#..#....."
  - "R..#.#.........#...#..#....."
  - "####.#####..########..#..###"
  - ".........#..#..#......#..#.."
  - "R........####..#......#..#.."
  - "......~~.......#......#..#.."
  - "......~~..######......#..#.."
  - "#####.....#...........####.."
  - "....#.....#................."
  - "R~~.#######...............~~"
  - "RR~~.......T............R~~~"
routes:
  - [[0, 3], [4, 3], [4, 1], [10, 1], [10, 4], [15, 4], [15, 8], [19, 8], [19, 3], [22, 3], [22, 13], [25, 13], [25, 8], [27, 8]]
  - [[0, 8], [3, 8], [3, 6], [5, 6], [5, 8], [9, 8], [9, 10], [12, 10], [12, 8], [19, 8], [19, 3], [22, 3], [22, 13], [25, 13], [25, 8], [27, 8]]
  - [[0, 13], [4, 13], [4, 15], [10, 15], [10, 12], [15, 12], [15, 8], [19, 8], [19, 3], [22, 3], [22, 13], [25, 13], [25, 8], [27, 8]]
growth: { linear: 0, compound: 0.134 }
waves:
  - [{ creep: kobold, count: 10, interval: 1.2 }]
  - [{ creep: fox, count: 13, interval: 0.7 }]
  - [{ creep: orc, count: 6, interval: 2.2, hp: 0.7 }]
  - [{ creep: rat, count: 36, interval: 0.3, hp: 0.8 }]
  - [{ creep: knight, count: 9, interval: 1.6, hp: 0.35 }]
  - [{ creep: crow, count: 16, interval: 1, hp: 0.85 }]
  - [{ creep: slime, count: 6, interval: 2.7, hp: 0.25 }, { creep: boar, count: 7, interval: 1.9, delay: 3, hp: 0.25 }]
  - - { creep: kobold, count: 14, interval: 1.2, hp: 0.25 }
    - { creep: warden, count: 4, interval: 4, delay: 3, hp: 0.25 }
  - - { creep: golem, count: 6, interval: 2.9, hp: 0.35 }
    - { creep: skeleton, count: 23, interval: 0.45, delay: 3, hp: 0.35 }
  - [{ creep: kobold, count: 29, interval: 0.6, hp: 0.35 }, { creep: giant, delay: 6, hp: 0.2 }]
  - - { creep: troll, count: 6, interval: 3.2, hp: 0.55 }
    - { creep: shaman, count: 7, interval: 2.4, delay: 2, hp: 0.55 }
  - [{ creep: crow, count: 14, interval: 1.4, hp: 0.85 }, { creep: fox, count: 22, interval: 0.7, delay: 3, hp: 0.85 }]
  - - { creep: knight, count: 6, interval: 3.4, route: 1, hp: 0.5 }
    - { creep: golem, count: 5, interval: 3.5, delay: 3, route: 2, hp: 0.5 }
    - { creep: warden, count: 6, interval: 2.4, delay: 6, route: 3, hp: 0.5 }
  - - { creep: rat, count: 66, interval: 0.22, hp: 0.6 }
    - { creep: slime, count: 10, interval: 1.8, delay: 3, hp: 0.6 }
  - [{ creep: wyvern, count: 10, interval: 2.2, hp: 0.4 }]
  - - { creep: minotaur, count: 3, interval: 7, hp: 0.35 }
    - { creep: boar, count: 14, interval: 1.4, delay: 3, hp: 0.35 }
  - - { creep: skeleton, count: 40, interval: 0.45, hp: 0.85 }
    - { creep: shaman, count: 10, interval: 2.1, delay: 2, hp: 0.85 }
  - - { creep: troll, count: 6, interval: 4, route: 1 }
    - { creep: fox, count: 21, interval: 0.7, delay: 3, route: 2 }
    - { creep: orc, count: 8, interval: 2.2, delay: 6, route: 3 }
  - - { creep: golem, count: 11, interval: 2.2, hp: 0.9 }
    - { creep: warden, count: 13, interval: 1.6, delay: 3, hp: 0.9 }
  - [{ creep: skeleton, count: 69, interval: 0.45, hp: 0.8 }, { creep: lich, delay: 6, hp: 0.4 }]
  - [{ creep: wyvern, count: 6, interval: 4, hp: 1.15 }, { creep: crow, count: 23, interval: 0.9, delay: 3, hp: 1.15 }]
  - - { creep: slime, count: 15, interval: 1.6, hp: 1.5 }
    - { creep: shaman, count: 13, interval: 1.7, delay: 2, hp: 1.5 }
  - - { creep: knight, count: 10, interval: 2.4, hp: 1.5 }
    - { creep: boar, count: 13, interval: 1.6, delay: 3, hp: 1.5 }
    - { creep: rat, count: 70, interval: 0.22, delay: 6, hp: 1.5 }
  - - { creep: minotaur, count: 4, interval: 7, hp: 1.25 }
    - { creep: troll, count: 13, interval: 1.6, delay: 3, hp: 1.25 }
  - - { creep: fox, count: 42, interval: 0.57, hp: 1.15 }
    - { creep: golem, count: 14, interval: 1.5, delay: 3, hp: 1.15 }
  - - { creep: warden, count: 12, interval: 2, hp: 1.2 }
    - { creep: shaman, count: 10, interval: 2.2, delay: 2, hp: 1.2 }
    - { creep: knight, count: 12, interval: 1.5, delay: 6, hp: 1.2 }
  - [{ creep: wyvern, count: 8, interval: 3, hp: 1.2 }, { creep: slime, count: 18, interval: 1.2, delay: 3, hp: 1.2 }]
  - - { creep: rat, count: 70, interval: 0.22, hp: 1.5 }
    - { creep: skeleton, count: 42, interval: 0.45, delay: 3, hp: 1.5 }
    - { creep: boar, count: 16, interval: 1.1, delay: 6, hp: 1.5 }
  - - { creep: minotaur, count: 3, interval: 7, hp: 1 }
    - { creep: golem, count: 11, interval: 1.9, delay: 3, hp: 1 }
    - { creep: troll, count: 10, interval: 1.8, delay: 6, hp: 1 }
  - - { creep: orc, count: 15, interval: 1.6, hp: 1.25 }
    - { creep: knight, count: 15, interval: 1.4, delay: 3, hp: 1.25 }
    - { creep: giant, delay: 6, route: 1, hp: 1.4 }
    - { creep: lich, delay: 14, route: 2, hp: 1.05 }
    - { creep: treant, delay: 22, route: 3, hp: 0.8 }
