# yaml-language-server: $schema=../../map.schema.json
name: Frozen Pass
description: Towers stand only on the old plots, so each one has to grow tall.
order: 16
kind: pads
biome: snow
rows:
  - "TTT..TT...RR....TT.TTT"
  - "T....o..o...T..o.....T"
  - "####################.."
  - "..o.o..oo.o..o..o.o#.."
  - "T..................#.."
  - "T.o.o.o.oo..o..o..o#T."
  - ".###################.."
  - ".#o.o..oo.o..o..o.o..."
  - "R#...................."
  - ".#o.o..o..oo.o..o.o..T"
  - ".#####################"
  - "T..o..o..o..o..o....TT"
  - "TT.~~~....T.....RR.TTT"
routes:
  - [[0, 2], [19, 2], [19, 6], [1, 6], [1, 10], [21, 10]]
growth: { linear: 0.1, compound: 0.105 }
teamEdge: [1, 0.98, 0.95, 0.93, 0.9, 0.88, 0.86]
notes:
  - { wave: 8, message: "Drummers hurry the others along. Strike them first." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 11, message: "Wraiths drift through heroes and soldiers. Slow them instead." }
  - { wave: 14, message: "A sapper's keg stuns the towers near it. Kill it from afar." }
  - { wave: 16, message: "Wear a crystal crab's shell down before you chill or stun it." }
  - { wave: 22, message: "The Lich, and all that it can raise." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.6 }]
  - [{ creep: fox, count: 13, interval: 0.9, hp: 0.95 }]
  - [{ creep: orc, count: 6, interval: 2.8, hp: 0.85 }]
  - [{ creep: skeleton, count: 26, interval: 0.54, hp: 1.3 }]
  - [{ creep: crow, count: 10, interval: 1.8, hp: 0.7 }]
  - [{ creep: warden, count: 10, interval: 2.1 }]
  - [{ creep: boar, count: 7, interval: 2.9, hp: 0.85 }, { creep: fox, count: 14, interval: 0.9, delay: 3, hp: 0.85 }]
  - - { creep: skeleton, count: 21, interval: 0.54, hp: 0.65 }
    - { creep: drummer, count: 5, interval: 3.5, delay: 3, hp: 0.65 }
  - [{ creep: golem, count: 12, interval: 1.9, hp: 1.55 }]
  - - { creep: minotaur, count: 2, interval: 13.6, hp: 0.95 }
    - { creep: skeleton, count: 25, interval: 0.54, delay: 3, hp: 0.95 }
  - [{ creep: crow, count: 13, interval: 1.9, hp: 0.7 }, { creep: wraith, count: 10, interval: 2.1, delay: 3, hp: 0.7 }]
  - [{ creep: troll, count: 14, interval: 1.8, hp: 0.85 }]
  - - { creep: warden, count: 10, interval: 2.6, hp: 0.95 }
    - { creep: shaman, count: 8, interval: 2.9, delay: 2, hp: 0.95 }
  - - { creep: slime, count: 10, interval: 2.7, hp: 0.6 }
    - { creep: sapper, count: 12, interval: 1.9, delay: 3, hp: 0.6 }
  - [{ creep: wyvern, count: 8, interval: 3.4, hp: 0.54 }]
  - - { creep: knight, count: 11, interval: 2.6, hp: 0.85 }
    - { creep: crystal, count: 10, interval: 2.5, delay: 3, hp: 0.85 }
  - - { creep: rat, count: 66, upTo: 74, interval: 0.27, hp: 1.5 }
    - { creep: boar, count: 15, interval: 1.7, delay: 3, hp: 1.5 }
  - [{ creep: troll, count: 10, interval: 3, hp: 0.9 }, { creep: shaman, count: 11, interval: 2.6, delay: 2, hp: 0.9 }]
  - - { creep: skeleton, count: 44, interval: 0.54, hp: 1.75 }
    - { creep: wraith, count: 16, interval: 1.7, delay: 3, hp: 1.75 }
  - - { creep: wyvern, count: 6, interval: 5.1 }
    - { creep: crow, count: 22, interval: 1.3, delay: 3 }
  - - { creep: minotaur, count: 4, interval: 8, hp: 1.05 }
    - { creep: crystal, count: 13, interval: 2.1, delay: 3, hp: 1.05 }
  - - { creep: skeleton, count: 38, interval: 0.54, hp: 0.6 }
    - { creep: knight, count: 11, interval: 2.4, delay: 3, hp: 0.6 }
    - { creep: lich, delay: 6, hp: 0.95 }
