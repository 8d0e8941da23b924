# yaml-language-server: $schema=../../map.schema.json
name: Causeway
description: The mere covers two long straights at first, then drains away. Build on the hummocks, or at the dry bend.
order: 14
kind: road
biome: swamp
rows:
  - "TTT...T..TT.~~~~~..T..T..TTT"
  - "T.........~~~~~~~~~........T"
  - "#####..~~~~T..~~~~~~~......."
  - "....#.~~~~....~~~..~~~..T..."
  - "T...#.~~~~~~~~~~....~~.....T"
  - "T...##%%%%%%%%%%%%%%%%###..."
  - "..T...~~~...~~~~..~~~~..#..."
  - "......~~....~~~....~~~..#..T"
  - "T......~~..~~~~...~~~...#..T"
  - "T..###%%%%%%%%%%%%%%%%###..."
  - "...#..~~~~~~~..~~~~~~~......"
  - "...#...~~~~~~..T~~~~~....T.."
  - "T..#.....~~~~~~~~~.........T"
  - "...#........................"
  - "T..#########################"
  - "TTT..T..TT....T~~...T....TTT"
routes:
  - [[0, 2], [4, 2], [4, 5], [24, 5], [24, 9], [3, 9], [3, 14], [27, 14]]
growth: { linear: 0.3, compound: 0.065 }
teamEdge: [0.98, 0.94, 0.9, 0.95, 1, 1.06, 1.12]
floods: [1, 2, 3, 4, 5, 6, 8, 9, 10, 13, 14, 18, 22]
notes:
  - { wave: 1, message: "The causeway is under water. Creeps wade slowly, soaked and in one line." }
  - { wave: 8, message: "Wraiths drift through heroes and soldiers. Slow them instead." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 11, message: "The mere is draining. Only four more waves will flood the road." }
  - { wave: 12, message: "Dusk moths fly unseen. Light their way with a lantern." }
  - { wave: 17, message: "Shades are hidden. A lantern, a hawk or a soldier finds them." }
  - { wave: 22, message: "The last flood." }
  - { wave: 24, message: "The Lich, on a dry road." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.5, hp: 1.2 }]
  - [{ creep: skeleton, count: 20, interval: 0.52, hp: 1.5 }]
  - [{ creep: slime, count: 7, interval: 2.3, hp: 1.05 }]
  - [{ creep: orc, count: 7, interval: 2.3, hp: 1.2 }]
  - [{ creep: rat, count: 57, interval: 0.3, hp: 1.85 }]
  - [{ creep: troll, count: 7, interval: 2.5, hp: 1.4 }]
  - [{ creep: crow, count: 22, interval: 0.8, hp: 0.29 }]
  - [{ creep: wraith, count: 15, interval: 1.3, hp: 1.45 }]
  - - { creep: warden, count: 7, interval: 2.9, hp: 2 }
    - { creep: skeleton, count: 22, interval: 0.53, delay: 3, hp: 2.3 }
  - [{ creep: minotaur, count: 2, interval: 9, hp: 1.4 }, { creep: slime, count: 8, interval: 2.2, delay: 3, hp: 1.1 }]
  - [{ creep: fox, count: 38, interval: 0.59, hp: 1.15 }]
  - [{ creep: moth, count: 33, interval: 0.6, hp: 0.33 }]
  - [{ creep: troll, count: 8, interval: 3.2, hp: 1.5 }, { creep: shaman, count: 5, interval: 4.4, delay: 3, hp: 1.55 }]
  - - { creep: knight, count: 11, interval: 2.4, hp: 3 }
    - { creep: skeleton, count: 31, interval: 0.62, delay: 3, hp: 3.6 }
  - [{ creep: wraith, count: 12, interval: 2.3, hp: 1.15 }, { creep: fox, count: 25, delay: 3, hp: 1.3 }]
  - [{ creep: wyvern, count: 12, interval: 2, hp: 0.14 }]
  - [{ creep: shade, count: 37, interval: 0.9, hp: 3.1 }]
  - [{ creep: golem, count: 10, interval: 3.1, hp: 4.2 }, { creep: slime, count: 13, interval: 2.1, delay: 3, hp: 3.1 }]
  - [{ creep: boar, count: 17, interval: 1.9, hp: 1.75 }, { creep: rat, count: 64, interval: 0.4, delay: 3, hp: 2.6 }]
  - [{ creep: moth, count: 26, hp: 0.33 }, { creep: crow, count: 26, interval: 0.8, delay: 3, hp: 0.56 }]
  - - { creep: troll, count: 10, interval: 3.1, hp: 1.5 }
    - { creep: wraith, count: 17, interval: 1.6, delay: 3, hp: 1.35 }
  - [{ creep: minotaur, count: 3, interval: 8, hp: 3.8 }, { creep: knight, count: 14, interval: 2, delay: 3, hp: 3.1 }]
  - [{ creep: slime, count: 16, interval: 2, hp: 2.7 }, { creep: shade, count: 24, interval: 1.1, delay: 3, hp: 1.8 }]
  - - { creep: skeleton, count: 37, interval: 0.65, hp: 1.05 }
    - { creep: wraith, count: 16, interval: 1.8, delay: 3, hp: 0.85 }
    - { creep: lich, delay: 6, hp: 0.75 }
