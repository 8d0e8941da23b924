# yaml-language-server: $schema=../../map.schema.json
name: Caldera
description: Thirty waves, and three bosses at the end. The larger the team, the more of its three lairs open.
order: 19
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
teamEdge: [0.95, 0.95, 0.93, 0.88, 0.87, 0.86, 0.85]
fronts: [{ route: 1, seats: 3 }, { route: 3, seats: 5 }]
notes:
  - { wave: 7, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 8, message: "Shades are hidden. A lantern, a hawk or a soldier finds them." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 12, message: "Dusk moths fly unseen. Light their way with a lantern." }
  - { wave: 13, message: "Nothing slows a siege ram, but a hero or soldier can stand in its way." }
  - { wave: 16, message: "Stalkers tear through whoever blocks them. Slow them first." }
  - { wave: 18, message: "Drummers hurry the others along. Strike them first." }
  - { wave: 19, message: "Wear a crystal crab's shell down before you chill or stun it." }
  - { wave: 23, message: "A sapper's keg stuns the towers near it. Kill it from afar." }
  - { wave: 25, message: "Wraiths drift through heroes and soldiers. Slow them instead." }
  - { wave: 30, message: "The giant, the lich and the treant, one after another." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.2, hp: 1.3 }]
  - [{ creep: fox, count: 13, interval: 0.7, hp: 1.55 }]
  - [{ creep: orc, count: 6, interval: 2.2, hp: 1.15 }]
  - [{ creep: rat, count: 36, interval: 0.3, hp: 1.3 }]
  - [{ creep: knight, count: 9, interval: 1.6, hp: 0.75 }]
  - [{ creep: crow, count: 16, interval: 1, hp: 0.59 }]
  - - { creep: slime, count: 6, interval: 2.7, hp: 0.4 }
    - { creep: slinger, count: 7, interval: 1.9, delay: 3, hp: 0.4 }
  - [{ creep: shade, count: 9, interval: 1.9, hp: 0.26 }, { creep: warden, count: 4, interval: 4, delay: 3, hp: 0.33 }]
  - - { creep: golem, count: 6, interval: 2.9, hp: 0.7 }
    - { creep: skeleton, count: 23, interval: 0.45, delay: 3, hp: 0.7 }
  - [{ creep: kobold, count: 29, interval: 0.6, hp: 0.6 }, { creep: giant, delay: 6, hp: 0.35 }]
  - [{ creep: troll, count: 6, interval: 3.2, hp: 1.5 }, { creep: shaman, count: 7, interval: 2.4, delay: 2, hp: 1.5 }]
  - [{ creep: moth, count: 14, interval: 1.4, hp: 0.57 }, { creep: fox, count: 22, interval: 0.7, delay: 3, hp: 1.25 }]
  - - { creep: ram, count: 4, interval: 5.1, hp: 0.9 }
    - { creep: golem, count: 5, interval: 3.5, delay: 3, hp: 0.9 }
    - { creep: warden, count: 6, interval: 2.4, delay: 6, hp: 0.9 }
  - - { creep: rat, count: 62, upTo: 70, interval: 0.22, hp: 2.15 }
    - { creep: slime, count: 10, interval: 1.8, delay: 3, hp: 2.15 }
  - [{ creep: wyvern, count: 10, interval: 2.2, hp: 0.52 }]
  - - { creep: minotaur, count: 3, interval: 7, hp: 1.05 }
    - { creep: stalker, count: 14, interval: 1.4, delay: 3, hp: 1.05 }
  - - { creep: skeleton, count: 40, interval: 0.45, hp: 2.6 }
    - { creep: shaman, count: 7, interval: 3, delay: 2, hp: 2.6 }
  - - { creep: troll, count: 6, interval: 4, hp: 1.75 }
    - { creep: fox, count: 21, interval: 0.7, delay: 3, hp: 1.75 }
    - { creep: drummer, count: 6, interval: 2.9, delay: 6, hp: 1.75 }
  - - { creep: golem, count: 11, interval: 2.2, hp: 1.6 }
    - { creep: crystal, count: 12, interval: 1.7, delay: 3, hp: 1.6 }
  - [{ creep: skeleton, count: 69, interval: 0.45, hp: 2.3 }, { creep: lich, delay: 6, hp: 1.15 }]
  - [{ creep: wyvern, count: 6, interval: 4, hp: 1.15 }, { creep: crow, count: 23, interval: 0.9, delay: 3, hp: 1.15 }]
  - [{ creep: slime, count: 15, interval: 1.6, hp: 2.2 }, { creep: shaman, count: 8, interval: 2.8, delay: 2, hp: 2.4 }]
  - - { creep: knight, count: 10, interval: 2.4, hp: 2.05 }
    - { creep: sapper, count: 13, interval: 1.6, delay: 3, hp: 2.05 }
    - { creep: rat, count: 66, upTo: 74, interval: 0.22, delay: 6, hp: 2.05 }
  - - { creep: minotaur, count: 4, interval: 7, hp: 2.65 }
    - { creep: troll, count: 13, interval: 1.6, delay: 3, hp: 2.65 }
  - - { creep: wraith, count: 21, interval: 1.1, hp: 2 }
    - { creep: golem, count: 14, interval: 1.5, delay: 3, hp: 2 }
  - - { creep: warden, count: 12, interval: 2, hp: 1.6 }
    - { creep: shaman, count: 7, interval: 3.1, delay: 2, hp: 1.6 }
    - { creep: ram, count: 8, interval: 2.2, delay: 6, hp: 1.6 }
  - [{ creep: wyvern, count: 8, interval: 3, hp: 1.25 }, { creep: slime, count: 18, interval: 1.2, delay: 3, hp: 2.15 }]
  - - { creep: rat, count: 66, upTo: 74, interval: 0.22, hp: 2.55 }
    - { creep: skeleton, count: 42, interval: 0.45, delay: 3, hp: 2.55 }
    - { creep: shade, count: 21, interval: 0.8, delay: 6, hp: 1.9 }
  - - { creep: minotaur, count: 3, interval: 7, hp: 1.85 }
    - { creep: golem, count: 11, interval: 1.9, delay: 3, hp: 1.85 }
    - { creep: troll, count: 10, interval: 1.8, delay: 6, hp: 1.85 }
  - - { creep: orc, count: 15, interval: 1.6, hp: 1.55 }
    - { creep: knight, count: 15, interval: 1.4, delay: 3, hp: 1.55 }
    - { creep: giant, delay: 6, hp: 1.7 }
    - { creep: lich, delay: 14, hp: 1.35 }
    - { creep: treant, delay: 22 }
