# yaml-language-server: $schema=../../map.schema.json
name: Back Lawn
description: Each lane has one mower, which saves it once.
kind: lanes
biome: lawn
mowers: true
rows:
  - "==========="
  - "==========="
  - "==========="
  - "==========="
  - "==========="
routes:
  - [[10, 0], [0, 0]]
  - [[10, 1], [0, 1]]
  - [[10, 2], [0, 2]]
  - [[10, 3], [0, 3]]
  - [[10, 4], [0, 4]]
waves:
  - - { creep: snail, count: 2, interval: 5, delay: 10, route: random }
  - - { creep: snail, count: 3, upTo: 5, interval: 5, route: random }
  - - { creep: snail, count: 4, upTo: 6, interval: 4, route: random }
    - { creep: caterpillar, count: 2, interval: 8.5, delay: 3, route: random }
  - - { creep: rabbit, count: 4, upTo: 6, interval: 4, route: random }
    - { creep: snail, count: 2, upTo: 4, interval: 5.7, delay: 3, route: random }
  - - { creep: beetle, count: 3, upTo: 5, interval: 5, route: random }
    - { creep: caterpillar, count: 3, upTo: 5, interval: 4.2, delay: 3, route: random }
  - - { creep: rabbit, count: 7, upTo: 9, interval: 2.5, route: random }
    - { creep: snail, count: 5, upTo: 7, interval: 2.8, delay: 3, route: random }
  - - { creep: beetle, count: 6, upTo: 8, interval: 2.9, route: random }
    - { creep: caterpillar, count: 5, upTo: 7, interval: 2.8, delay: 3, route: random }
  - - { creep: snail, count: 11, upTo: 13, interval: 1.7, route: random }
    - { creep: rabbit, count: 7, upTo: 9, interval: 2.1, delay: 3, route: random }
  - - { creep: mole, count: 1, interval: 20, route: random }
    - { creep: beetle, count: 5, upTo: 7, interval: 2.8, delay: 3, route: random }
  - - { creep: caterpillar, count: 11, upTo: 13, interval: 1.7, route: random }
    - { creep: rabbit, count: 9, upTo: 11, interval: 1.7, delay: 3, route: random }
  - - { creep: beetle, count: 11, upTo: 13, interval: 1.7, route: random }
    - { creep: snail, count: 11, upTo: 13, interval: 1.4, delay: 3, route: random }
  - - { creep: mole, count: 3, interval: 6.7, route: random }
    - { creep: rabbit, count: 11, upTo: 13, interval: 1.4, delay: 3, route: random }
    - { creep: beetle, count: 7, upTo: 9, interval: 1.8, delay: 6, route: random }
