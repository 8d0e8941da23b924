# yaml-language-server: $schema=../../map.schema.json
name: Red Mesa
description: "Few plots, of two kinds: low ones at the bends, and high ones that reach across the canyons."
order: 8
kind: pads
biome: desert
rows:
  - "RRRR..T.o...RRRRR..T..RR"
  - "RR...o.....o.R^^RR.o...R"
  - "R...########..^^.....o.."
  - "R..o#o....o#...^..######"
  - "RR..#......#..^^..#o..o."
  - "RRR.#..^^..#o..^..#...RR"
  - "R^^.#..^^..#..^^..#.^^RR"
  - "R^^.#o.^...#......#o.^^R"
  - "R...#..^^..#o.....#o.^^R"
  - "...o#..^^..#.....o#....R"
  - ".o..#......#o...o.#....R"
  - "#####o..R.o########o.T.."
  - "T.o.o..RRR.o..o..o...~~T"
  - "RR....RRRRR.....T...~~~R"
routes:
  - [[0, 11], [4, 11], [4, 2], [11, 2], [11, 11], [18, 11], [18, 3], [23, 3]]
growth: { linear: 0.08, compound: 0.131 }
teamEdge: [0.9, 0.86, 0.83, 0.83, 0.83, 0.84, 0.84]
notes:
  - { wave: 1, message: "From a mesa, a tower can reach the road on both sides." }
  - { wave: 7, message: "Stalkers tear through whoever blocks them. Slow them first." }
  - { wave: 9, message: "Wear a crystal crab's shell down before you chill or stun it." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 14, message: "Nothing slows a siege ram, but a hero or soldier can stand in its way." }
  - { wave: 22, message: "The Colossus. When its ward goes up, strike it with two powers in a row." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.9, hp: 1.1 }]
  - [{ creep: fox, count: 13, interval: 0.9, hp: 1.35 }]
  - [{ creep: knight, count: 6, interval: 3.4, hp: 0.46 }]
  - [{ creep: skeleton, count: 29, interval: 0.52, hp: 0.68 }]
  - [{ creep: crow, count: 17, interval: 1.3, hp: 0.95 }]
  - [{ creep: golem, count: 8, interval: 2.9, hp: 1.1 }]
  - [{ creep: stalker, count: 14, interval: 1.7, hp: 0.58 }]
  - - { creep: warden, count: 6, interval: 4.2, hp: 1.05 }
    - { creep: kobold, count: 15, interval: 1.4, delay: 3, hp: 0.9 }
  - [{ creep: crystal, count: 12, interval: 2.2, hp: 0.95 }]
  - [{ creep: minotaur, count: 2, interval: 9, hp: 1.05 }, { creep: fox, count: 18, delay: 3, hp: 1.05 }]
  - [{ creep: crow, count: 31, interval: 0.9, hp: 1.25 }]
  - [{ creep: golem, count: 8, interval: 4, hp: 2 }, { creep: skeleton, count: 27, interval: 0.61, delay: 3, hp: 2 }]
  - - { creep: stalker, count: 11, interval: 3.1, hp: 1.05 }
    - { creep: boar, count: 11, interval: 2.8, delay: 3, hp: 1.3 }
  - [{ creep: ram, count: 12, interval: 3, hp: 1.1 }]
  - [{ creep: wyvern, count: 11, interval: 2.7, hp: 0.39 }]
  - - { creep: crystal, count: 12, interval: 3.3, hp: 1.45 }
    - { creep: shaman, count: 7, interval: 5, delay: 3, hp: 1.7 }
  - [{ creep: knight, count: 13, interval: 3, hp: 1.4 }, { creep: rat, count: 63, interval: 0.4, delay: 3, hp: 2.1 }]
  - - { creep: golem, count: 10, interval: 4, hp: 1.85 }
    - { creep: stalker, count: 15, interval: 2.4, delay: 3, hp: 1.45 }
  - [{ creep: wyvern, count: 7, interval: 4.6, hp: 0.46 }, { creep: crow, count: 24, interval: 1.2, delay: 3, hp: 0.6 }]
  - [{ creep: ram, count: 8, interval: 5.1, hp: 1.7 }, { creep: warden, count: 13, interval: 2.9, delay: 3, hp: 1.95 }]
  - - { creep: minotaur, count: 3, interval: 9, hp: 1.8 }
    - { creep: crystal, count: 12, interval: 3.1, delay: 3, hp: 1.4 }
  - - { creep: golem, count: 10, interval: 4, hp: 1.3 }
    - { creep: skeleton, count: 34, interval: 0.65, delay: 3, hp: 1.3 }
    - { creep: colossus, delay: 6, hp: 0.54 }
