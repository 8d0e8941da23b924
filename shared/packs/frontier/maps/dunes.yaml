# yaml-language-server: $schema=../../map.schema.json
name: Shifting Dunes
description: The wind lays a new road for every match, so no plan survives.
order: 6
kind: random
biome: desert
rows:
  - "RR....T..........T...R"
  - "R....................."
  - "......................"
  - "......................"
  - "......................"
  - "......................"
  - "......................"
  - "......................"
  - "......................"
  - "......................"
  - "......................"
  - "......................"
  - "....................~~"
  - "T....R.........R..T~~~"
growth: { linear: 0.12, compound: 0.115 }
waves:
  - [{ creep: kobold, count: 10, interval: 1.2 }]
  - [{ creep: fox, count: 13, interval: 0.7 }]
  - [{ creep: boar, count: 8, interval: 1.7 }]
  - [{ creep: rat, count: 36, interval: 0.3, hp: 1.6 }]
  - [{ creep: golem, count: 8, interval: 1.9, hp: 1.35 }]
  - [{ creep: crow, count: 11, interval: 1.5, hp: 0.4 }]
  - [{ creep: fox, count: 14, interval: 0.7, hp: 0.9 }, { creep: boar, count: 7, interval: 1.9, delay: 3, hp: 0.9 }]
  - [{ creep: warden, count: 13, interval: 1.3 }]
  - [{ creep: knight, count: 7, interval: 2.5, hp: 0.8 }, { creep: rat, count: 51, interval: 0.22, delay: 3, hp: 0.8 }]
  - [{ creep: minotaur, count: 2, interval: 12, hp: 0.9 }, { creep: fox, count: 19, interval: 0.7, delay: 3, hp: 0.9 }]
  - [{ creep: slime, count: 16, interval: 1.2, hp: 1.35 }]
  - [{ creep: crow, count: 14, interval: 1.4, hp: 0.95 }, { creep: boar, count: 11, interval: 1.5, delay: 3, hp: 0.95 }]
  - - { creep: golem, count: 8, interval: 2.5, hp: 0.85 }
    - { creep: shaman, count: 8, interval: 2.3, delay: 2, hp: 0.85 }
  - [{ creep: kobold, count: 38, interval: 0.6, hp: 0.5 }, { creep: giant, delay: 6, hp: 0.35 }]
  - - { creep: skeleton, count: 36, interval: 0.45, hp: 1.1 }
    - { creep: fox, count: 27, interval: 0.7, delay: 3, hp: 1.1 }
  - [{ creep: wyvern, count: 10, interval: 2.2 }]
  - [{ creep: warden, count: 12, interval: 1.9, hp: 1.6 }, { creep: boar, count: 15, interval: 1.3, delay: 3, hp: 1.6 }]
  - [{ creep: troll, count: 10, interval: 2.4, hp: 0.9 }, { creep: golem, count: 11, interval: 1.9, delay: 3, hp: 0.9 }]
  - [{ creep: rat, count: 70, interval: 0.22, hp: 1.5 }, { creep: slime, count: 13, interval: 1.6, delay: 3, hp: 1.5 }]
  - [{ creep: knight, count: 14, interval: 1.7 }, { creep: shaman, count: 12, interval: 1.8, delay: 2 }]
  - [{ creep: wyvern, count: 6, interval: 4, hp: 1.2 }, { creep: crow, count: 23, interval: 0.9, delay: 3, hp: 1.2 }]
  - - { creep: minotaur, count: 4, interval: 7, hp: 0.95 }
    - { creep: golem, count: 13, interval: 1.6, delay: 3, hp: 0.95 }
  - - { creep: fox, count: 26, interval: 0.7, hp: 1.2 }
    - { creep: boar, count: 13, interval: 1.6, delay: 3, hp: 1.2 }
    - { creep: warden, count: 10, interval: 1.8, delay: 6, hp: 1.2 }
  - - { creep: golem, count: 10, interval: 2.4, hp: 0.95 }
    - { creep: fox, count: 31, interval: 0.68, delay: 3, hp: 0.95 }
    - { creep: giant, delay: 6, hp: 1.2 }
