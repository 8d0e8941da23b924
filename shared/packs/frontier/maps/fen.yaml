# yaml-language-server: $schema=../../map.schema.json
name: Twin Fen
description: Two roads meet late. Split the team, or hold the junction together.
order: 11
kind: road
biome: swamp
rows:
  - "TT~~..........T.......~~TT"
  - "T.......................~T"
  - "#########....#####........"
  - "........#....#...#........"
  - "....~~..#....#...#..####.."
  - "....~~..######...#..#..#.."
  - ".................#..#..#.."
  - "T.........~~.....#..#..#.."
  - "T~........~~~....####..#.."
  - "~~.........~.....#.....#.."
  - "....#####........#.....#.."
  - "....#...#........#.....###"
  - "....#.T.#........#........"
  - "#####...##########........"
  - "T.......................~~"
  - "TT~~.......T.........T~~~~"
routes:
  - [[0, 2], [8, 2], [8, 5], [13, 5], [13, 2], [17, 2], [17, 8], [20, 8], [20, 4], [23, 4], [23, 11], [25, 11]]
  - [[0, 13], [4, 13], [4, 10], [8, 10], [8, 13], [17, 13], [17, 8], [20, 8], [20, 4], [23, 4], [23, 11], [25, 11]]
growth: { linear: 0, compound: 0.135 }
notes:
  - { wave: 8, message: "Shades are hidden. A lantern, a hawk or a soldier finds them." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 11, message: "Wraiths drift through heroes and soldiers. Slow them instead." }
  - { wave: 12, message: "Dusk moths fly unseen. Light their way with a lantern." }
  - { wave: 17, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 24, message: "The Lich, and all that it can raise." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.2, route: 1 }]
  - [{ creep: kobold, count: 13, interval: 1, route: 2, hp: 0.36 }]
  - [{ creep: fox, count: 16, interval: 0.7, hp: 0.7 }]
  - [{ creep: slime, count: 8, interval: 1.8, hp: 0.35 }]
  - - { creep: skeleton, count: 15, interval: 0.45, route: 1, hp: 0.45 }
    - { creep: rat, count: 34, upTo: 42, interval: 0.3, delay: 3, route: 2, hp: 0.45 }
  - [{ creep: crow, count: 16, interval: 1, hp: 0.75 }]
  - [{ creep: troll, count: 9, interval: 1.8, hp: 0.7 }]
  - - { creep: slime, count: 6, interval: 2.8, route: 1, hp: 0.4 }
    - { creep: shade, count: 11, interval: 1.2, delay: 3, route: 2, hp: 0.3 }
  - - { creep: shaman, count: 6, interval: 2.6, delay: 2, hp: 0.75 }
    - { creep: orc, count: 7, interval: 2.1, delay: 3, hp: 0.75 }
  - - { creep: minotaur, count: 2, interval: 12, hp: 0.4 }
    - { creep: skeleton, count: 25, interval: 0.45, delay: 3, hp: 0.4 }
  - - { creep: warden, count: 8, interval: 2.4, route: 1, hp: 0.7 }
    - { creep: wraith, count: 10, interval: 1.5, delay: 3, route: 2, hp: 0.7 }
  - [{ creep: moth, count: 14, interval: 1.4, hp: 0.3 }, { creep: slime, count: 9, interval: 1.9, delay: 3, hp: 0.45 }]
  - [{ creep: troll, count: 7, interval: 2.9 }, { creep: shaman, count: 8, interval: 2.3, delay: 2 }]
  - - { creep: golem, count: 8, interval: 2.6, route: 1, hp: 0.8 }
    - { creep: knight, count: 10, interval: 1.8, delay: 3, route: 2, hp: 0.8 }
  - - { creep: rat, count: 65, upTo: 73, interval: 0.22, hp: 1.25 }
    - { creep: skeleton, count: 36, interval: 0.45, delay: 3, hp: 1.25 }
  - [{ creep: wyvern, count: 10, interval: 2.2, hp: 0.28 }]
  - - { creep: slinger, count: 15, interval: 1.5, hp: 0.75 }
    - { creep: troll, count: 9, interval: 2.2, delay: 3, hp: 0.75 }
  - - { creep: slime, count: 13, interval: 1.8, hp: 0.75 }
    - { creep: shaman, count: 11, interval: 2, delay: 2, hp: 0.75 }
  - - { creep: wraith, count: 16, interval: 1.5, hp: 0.75 }
    - { creep: golem, count: 11, interval: 1.9, delay: 3, hp: 0.75 }
  - [{ creep: crow, count: 22, interval: 1.1, hp: 0.9 }, { creep: shade, count: 23, interval: 0.9, delay: 3, hp: 0.7 }]
  - - { creep: minotaur, count: 4, interval: 7, route: 1, hp: 0.65 }
    - { creep: troll, count: 11, interval: 1.9, delay: 3, route: 2, hp: 0.65 }
  - - { creep: skeleton, count: 34, interval: 0.45, hp: 0.75 }
    - { creep: knight, count: 10, interval: 2.1, delay: 3, hp: 0.75 }
    - { creep: shaman, count: 8, interval: 2.8, delay: 2, hp: 0.75 }
  - [{ creep: wyvern, count: 7, interval: 3.4, hp: 0.46 }, { creep: slime, count: 16, interval: 1.3, delay: 3, hp: 0.5 }]
  - - { creep: skeleton, count: 41, interval: 0.45, hp: 0.85 }
    - { creep: troll, count: 9, interval: 2.3, delay: 3, hp: 0.85 }
    - { creep: lich, delay: 6, hp: 1.1 }
