# yaml-language-server: $schema=../../map.schema.json
name: Orchard
description: The rows of trees are half a maze already. At wave 12 a side gate opens into the middle of it.
order: 13
kind: maze
biome: autumn
rows:
  - "TTT..T....T..TT.T...TT"
  - "TT...T....T.........TT"
  - "T...............T....T"
  - ".....T....T.....T....."
  - ".....T....^^.........."
  - "..........^^....T....."
  - ".....T..........^^...."
  - ".....^^...T.....^^...."
  - ".....^^...T..........."
  - "................T....."
  - "T....T....T.....T....."
  - "T....T....T..........T"
  - "~~..............T...TT"
  - "~~~T.T..T.TT....TT.TTT"
routes:
  - [[0, 6], [21, 7]]
  - [[12, 0], [21, 7]]
growth: { linear: 0.08, compound: 0.096 }
teamEdge: [0.9, 0.96, 1.03, 1, 0.97, 0.95, 0.92]
gates: [{ route: 2, wave: 12 }]
notes:
  - { wave: 1, message: "Close the gaps between the trees. The knolls bar the way too, and reach further." }
  - { wave: 7, message: "The north gate opens in five waves. Leave it a long way to go." }
  - { wave: 9, message: "Stalkers tear through whoever blocks them. Slow them first." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 12, message: "The north gate is open." }
  - { wave: 17, message: "Dusk moths fly unseen. Light their way with a lantern." }
  - { wave: 22, message: "The Elder Treant. While its bark is hard, only spells get through." }
waves:
  - [{ creep: kobold, count: 10, interval: 2.1, hp: 0.7 }]
  - [{ creep: fox, count: 13, interval: 0.9, hp: 1.4 }]
  - [{ creep: rat, count: 42, interval: 0.32, hp: 0.9 }]
  - [{ creep: boar, count: 9, interval: 2.6, hp: 0.51 }]
  - [{ creep: orc, count: 9, interval: 2.7, hp: 1.1 }]
  - [{ creep: crow, count: 19, interval: 1.3, route: 1, hp: 1.05 }]
  - [{ creep: slime, count: 12, interval: 2.2, hp: 0.48 }]
  - [{ creep: troll, count: 9, interval: 3, hp: 0.75 }]
  - - { creep: stalker, count: 9, interval: 3.1, hp: 0.8 }
    - { creep: rat, count: 37, interval: 0.32, delay: 3, hp: 1.25 }
  - [{ creep: minotaur, count: 2, interval: 9, hp: 0.85 }, { creep: boar, count: 9, interval: 2.9, delay: 3, hp: 0.85 }]
  - - { creep: crow, count: 15, interval: 2, route: 1, hp: 0.95 }
    - { creep: fox, count: 19, interval: 0.9, delay: 3, hp: 1.45 }
  - [{ creep: kobold, count: 41, interval: 0.7, hp: 0.66 }]
  - - { creep: boar, count: 11, interval: 2.9, route: 1, hp: 0.65 }
    - { creep: fox, count: 22, interval: 0.9, delay: 3, route: 2, hp: 0.65 }
  - [{ creep: troll, count: 9, interval: 3.6, hp: 0.6 }, { creep: shaman, count: 6, interval: 4.9, delay: 3, hp: 0.6 }]
  - [{ creep: wyvern, count: 11, interval: 3, route: 1, hp: 0.4 }]
  - - { creep: slime, count: 12, interval: 2.9, route: 2, hp: 0.68 }
    - { creep: orc, count: 10, interval: 3.1, delay: 3, route: 1, hp: 0.75 }
  - [{ creep: moth, count: 44, interval: 0.8, route: 1, hp: 1.35 }]
  - - { creep: stalker, count: 15, interval: 2.4, hp: 1.15 }
    - { creep: boar, count: 15, interval: 2.2, delay: 3, hp: 1.3 }
  - - { creep: golem, count: 12, interval: 3, route: 1 }
    - { creep: rat, count: 64, interval: 0.32, delay: 3, route: 2, hp: 1.35 }
  - - { creep: wyvern, count: 7, interval: 5.2, route: 1, hp: 0.57 }
    - { creep: crow, count: 26, interval: 1.3, delay: 3, route: 1, hp: 0.75 }
  - - { creep: minotaur, count: 3, interval: 9, hp: 0.64 }
    - { creep: troll, count: 10, interval: 3.3, delay: 3, hp: 0.61 }
  - - { creep: boar, count: 13, interval: 2.8, hp: 1.1 }
    - { creep: fox, count: 26, interval: 0.9, delay: 3, route: 2, hp: 1.1 }
    - { creep: treant, delay: 6, route: 1, hp: 0.95 }
