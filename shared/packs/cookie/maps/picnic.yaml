# yaml-language-server: $schema=../../map.schema.json
name: Picnic
description: Twelve plots between the ant hill and the cookie.
kind: pads
biome: picnic
rows:
  - ".T............................."
  - "...T........................T.."
  - "..........o....o...o....o......"
  - "..............................."
  - "..............................."
  - "##############################."
  - ".............................#."
  - "............o....o...o....o..#."
  - "....R........................#."
  - ".......#######################."
  - ".......#......................."
  - "..~~...#......................."
  - "..~~...#..o....o...o....o......"
  - ".......#......................."
  - ".T.....#######################."
  - "..............................."
routes:
  - [[0, 5], [29, 5], [29, 9], [7, 9], [7, 14], [29, 14]]
waves:
  - [{ creep: ant, count: 10 }]
  - [{ creep: ant, count: 18, interval: 0.7 }]
  - [{ creep: ladybird, count: 10, interval: 1.2 }]
  - [{ creep: ant, count: 20, interval: 0.5 }, { creep: ladybird, count: 8, delay: 6 }]
  - [{ creep: ladybird, count: 20, interval: 0.7 }]
  - [{ creep: ant, count: 30, interval: 0.4 }, { creep: roach, count: 2, interval: 6, delay: 4 }]
