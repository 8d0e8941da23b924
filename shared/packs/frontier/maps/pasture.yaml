# yaml-language-server: $schema=../../map.schema.json
name: Pasture
description: No road at all. Build the maze yourself, and remember that crows fly over it.
order: 4
kind: maze
biome: meadow
rows:
  - "TTT.....T.......TT"
  - "TT...............T"
  - ".........R........"
  - "....R............."
  - ".............T...."
  - ".................."
  - "......~~.........."
  - "......~~....R....."
  - ".................."
  - "T................T"
  - "TT...T......R...TT"
routes:
  - [[0, 5], [17, 5]]
growth: { linear: 0.05, compound: 0.139 }
notes:
  - { wave: 9, message: "A sapper's keg stuns the towers near it. Kill it from afar." }
  - { wave: 10, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 12, message: "Nothing slows a siege ram, but a hero or soldier can stand in its way." }
  - { wave: 13, message: "Stalkers tear through whoever blocks them. Slow them first." }
  - { wave: 16, message: "Shades are hidden. A lantern, a hawk or a soldier finds them." }
  - { wave: 20, message: "Drummers hurry the others along. Strike them first." }
  - { wave: 22, message: "The Elder Treant. While its bark is hard, only spells get through." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.4 }]
  - [{ creep: kobold, count: 13, interval: 1.1, hp: 0.9 }]
  - [{ creep: fox, count: 16, interval: 0.8, hp: 1.15 }]
  - [{ creep: orc, count: 8, interval: 2, hp: 0.8 }]
  - [{ creep: rat, count: 35, upTo: 43, interval: 0.34, hp: 1.5 }]
  - [{ creep: crow, count: 16, interval: 1.1, hp: 0.85 }]
  - [{ creep: boar, count: 14, interval: 1.4 }]
  - [{ creep: slime, count: 13, interval: 1.5, hp: 0.45 }]
  - [{ creep: troll, count: 5, interval: 4, hp: 0.8 }, { creep: sapper, count: 9, interval: 1.8, delay: 3, hp: 0.8 }]
  - [{ creep: minotaur, count: 2, interval: 12, hp: 1.2 }, { creep: fox, count: 19, interval: 0.8, delay: 3, hp: 1.2 }]
  - - { creep: crow, count: 13, interval: 1.7, hp: 0.95 }
    - { creep: rat, count: 53, upTo: 61, interval: 0.25, delay: 3, hp: 1.2 }
  - [{ creep: knight, count: 9, interval: 2.5, hp: 0.8 }, { creep: ram, count: 6, interval: 3.2, delay: 3, hp: 0.8 }]
  - - { creep: shaman, count: 8, interval: 2.6, delay: 2, hp: 1.05 }
    - { creep: stalker, count: 12, interval: 1.6, delay: 3, hp: 1.05 }
  - [{ creep: wyvern, count: 9, interval: 2.6, hp: 0.44 }]
  - - { creep: golem, count: 9, interval: 2.7, hp: 1.05 }
    - { creep: slime, count: 11, interval: 1.9, delay: 3, hp: 1.05 }
  - - { creep: shade, count: 19, interval: 1.2, hp: 0.9 }
    - { creep: rat, count: 66, upTo: 74, interval: 0.25, delay: 3, hp: 1.2 }
  - - { creep: troll, count: 9, interval: 2.9, hp: 0.85 }
    - { creep: shaman, count: 10, interval: 2.4, delay: 2, hp: 0.85 }
  - [{ creep: warden, count: 13, interval: 2, hp: 1.3 }, { creep: ram, count: 8, interval: 2.9, delay: 3, hp: 1.3 }]
  - [{ creep: crow, count: 21, interval: 1.2, hp: 0.8 }, { creep: wyvern, count: 6, interval: 4, delay: 3, hp: 0.8 }]
  - - { creep: slime, count: 14, interval: 1.9, hp: 0.75 }
    - { creep: drummer, count: 6, interval: 4, delay: 3, hp: 0.75 }
  - [{ creep: minotaur, count: 4, interval: 7 }, { creep: troll, count: 11, interval: 2.1, delay: 3 }]
  - - { creep: boar, count: 14, interval: 1.9, hp: 0.8 }
    - { creep: fox, count: 28, interval: 0.8, delay: 3, hp: 0.8 }
    - { creep: treant, delay: 6, hp: 0.95 }
