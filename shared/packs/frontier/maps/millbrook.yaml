# yaml-language-server: $schema=../../map.schema.json
name: Millbrook
description: Creeps bunch up on the bridges. The mill island overlooks them all, but has little room.
order: 2
kind: road
biome: meadow
rows:
  - "TT....TT..~~..TTT....TTT"
  - "#####.....~~...T......TT"
  - "T...#.....~~~..........T"
  - "T...#####BBBBB#####....."
  - "TT......~~~..~~...#..R.."
  - "TT......~~....~~..#....T"
  - "T..R....~~....~~..#...TT"
  - "T....###BB####BB###....T"
  - ".....#..~~....~~...T...."
  - "T....#..~~...~~......###"
  - "TT...#..~~~~~~~......#.."
  - "TT...####BBBBB####...#.."
  - "T..T......~~~~...#...#.T"
  - "TT.......~~~~~~..#####.T"
  - "TTTT..T.~~~~~~~~T....TTT"
routes:
  - [[0, 1], [4, 1], [4, 3], [18, 3], [18, 7], [5, 7], [5, 11], [17, 11], [17, 13], [21, 13], [21, 9], [23, 9]]
growth: { linear: 0.24, compound: 0.07 }
teamEdge: [1.17, 1.18, 1.2, 1.27, 1.34, 1.42, 1.5]
notes:
  - { wave: 1, message: "Creeps cross a bridge slowly, and close up. Splash does well there." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 11, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 13, message: "Nothing slows a siege ram, not even a bridge. Stand in its way." }
  - { wave: 20, message: "The Elder Treant. While its bark is hard, only spells get through." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.7, hp: 1.15 }]
  - [{ creep: rat, count: 34, interval: 0.32, hp: 2 }]
  - [{ creep: fox, count: 16, interval: 0.9, hp: 1.1 }]
  - [{ creep: boar, count: 9, interval: 2.1, hp: 0.8 }]
  - [{ creep: skeleton, count: 33, interval: 0.52, hp: 1.05 }]
  - [{ creep: crow, count: 19, interval: 1.1, hp: 0.32 }]
  - [{ creep: orc, count: 6, interval: 3.5, hp: 1.05 }, { creep: rat, count: 31, interval: 0.32, delay: 3, hp: 1.7 }]
  - [{ creep: slime, count: 13, interval: 1.7, hp: 0.68 }]
  - [{ creep: knight, count: 7, interval: 3.4 }, { creep: fox, count: 16, interval: 0.9, delay: 3, hp: 1.05 }]
  - - { creep: minotaur, count: 2, interval: 9, hp: 1.05 }
    - { creep: rat, count: 41, interval: 0.34, delay: 3, hp: 1.45 }
  - - { creep: boar, count: 10, interval: 2.6, hp: 1.4 }
    - { creep: slinger, count: 10, interval: 2.3, delay: 3, hp: 1.25 }
  - [{ creep: crow, count: 19, interval: 1.3, hp: 0.42 }, { creep: rat, count: 47, interval: 0.36, delay: 3, hp: 0.9 }]
  - [{ creep: ram, count: 5, interval: 5.8, hp: 1.2 }, { creep: kobold, count: 22, interval: 1.1, delay: 3 }]
  - [{ creep: troll, count: 7, interval: 4.3, hp: 1.35 }, { creep: fox, count: 23, delay: 3, hp: 1.35 }]
  - [{ creep: slime, count: 13, interval: 2.3, hp: 1.35 }, { creep: rat, count: 57, interval: 0.37, delay: 3, hp: 2.3 }]
  - [{ creep: wyvern, count: 12, interval: 2.3, hp: 0.23 }]
  - [{ creep: warden, count: 11, interval: 2.9, hp: 2.4 }, { creep: boar, count: 14, interval: 2.1, delay: 3, hp: 2.5 }]
  - - { creep: ram, count: 8, interval: 4.1, hp: 1.55 }
    - { creep: skeleton, count: 38, interval: 0.6, delay: 3, hp: 1.95 }
  - - { creep: minotaur, count: 2, interval: 9, hp: 1.9 }
    - { creep: boar, count: 11, interval: 2.6, delay: 3, hp: 1.8 }
    - { creep: rat, count: 44, interval: 0.37, delay: 6, hp: 2.5 }
  - - { creep: boar, count: 14, interval: 2.4, hp: 1.45 }
    - { creep: rat, count: 55, interval: 0.37, delay: 3, hp: 2 }
    - { creep: treant, delay: 6, hp: 1.1 }
