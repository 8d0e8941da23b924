# yaml-language-server: $schema=../../map.schema.json
name: Meadow
description: One long road with generous bends. Learn what each tower is for.
order: 1
kind: road
biome: meadow
rows:
  - "TT..R..............TTT"
  - "T..................~~T"
  - "........#########..~~~"
  - "........#.......#...~~"
  - "###.....#.......#....."
  - "..#..T..#.......#....."
  - "..#.....###.....#....."
  - "..#.......#..R..#....."
  - "..#.......#.....#..T.."
  - "..#.......#.....#....."
  - "..#########.....#....."
  - "................#....."
  - "~~..............######"
  - "~~~T.....TT..........."
routes:
  - [[0, 4], [2, 4], [2, 10], [10, 10], [10, 6], [8, 6], [8, 2], [16, 2], [16, 12], [21, 12]]
growth: { linear: 0.13, compound: 0.066 }
notes:
  - { wave: 9, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 13, message: "Shades are hidden. A lantern, a hawk or a soldier finds them." }
  - { wave: 15, message: "Drummers hurry the others along. Strike them first." }
  - { wave: 20, message: "The Hill Giant. Save your powers for him." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.6 }]
  - [{ creep: kobold, count: 13, interval: 1.3 }]
  - [{ creep: fox, count: 16, interval: 0.9 }]
  - [{ creep: kobold, count: 10, interval: 1.8, hp: 0.7 }, { creep: orc, count: 4, interval: 3.7, delay: 3, hp: 0.7 }]
  - [{ creep: rat, count: 35, upTo: 43, interval: 0.39, hp: 1.15 }]
  - [{ creep: crow, count: 16, interval: 1.3 }]
  - [{ creep: orc, count: 6, interval: 3.6, hp: 0.65 }, { creep: fox, count: 14, interval: 0.9, delay: 3, hp: 0.65 }]
  - [{ creep: knight, count: 13, interval: 1.7, hp: 0.55 }]
  - - { creep: slinger, count: 9, interval: 2.6, hp: 0.75 }
    - { creep: crow, count: 11, interval: 1.7, delay: 3, hp: 0.75 }
  - - { creep: minotaur, count: 2, interval: 13.8, hp: 0.65 }
    - { creep: kobold, count: 19, interval: 1, delay: 3, hp: 0.65 }
  - [{ creep: slime, count: 16, interval: 1.6, hp: 0.75 }]
  - - { creep: boar, count: 11, interval: 2.3, hp: 1.2 }
    - { creep: rat, count: 56, upTo: 64, interval: 0.29, delay: 3, hp: 1.2 }
  - - { creep: warden, count: 10, interval: 2.6, hp: 0.8 }
    - { creep: shade, count: 16, interval: 1.4, delay: 3, hp: 0.6 }
  - [{ creep: crow, count: 16, interval: 1.7, hp: 1.2 }, { creep: fox, count: 25, interval: 0.9, delay: 3, hp: 1.2 }]
  - [{ creep: troll, count: 8, interval: 3.6 }, { creep: drummer, count: 6, interval: 4, delay: 3 }]
  - - { creep: knight, count: 11, interval: 2.6, hp: 1.15 }
    - { creep: shaman, count: 9, interval: 3, delay: 2, hp: 1.15 }
  - - { creep: skeleton, count: 40, interval: 0.57, hp: 1.75 }
    - { creep: golem, count: 10, interval: 2.6, delay: 3, hp: 1.75 }
  - - { creep: wyvern, count: 6, interval: 5.2, hp: 0.95 }
    - { creep: crow, count: 20, interval: 1.3, delay: 3, hp: 0.95 }
  - - { creep: minotaur, count: 2, interval: 13.8, hp: 1.45 }
    - { creep: slinger, count: 11, interval: 2.4, delay: 3, hp: 1.45 }
    - { creep: slime, count: 9, interval: 2.6, delay: 6, hp: 1.45 }
  - - { creep: orc, count: 10, interval: 3.1, hp: 0.8 }
    - { creep: kobold, count: 26, interval: 1, delay: 3, hp: 0.8 }
    - { creep: giant, delay: 6, hp: 1.65 }
