# yaml-language-server: $schema=../../map.schema.json
name: Glacier Gates
description: Two gates, one keep and an open field. One maze has to serve both.
order: 17
kind: maze
biome: snow
rows:
  - "TTT.....RR.......TTT"
  - "T..................T"
  - "...................."
  - ".......~~..........."
  - ".......~~.....R....."
  - "RR.................."
  - "RRR................."
  - "RR.................."
  - "...........~~......."
  - "....T......~~......."
  - "...................."
  - "T..................T"
  - "TTT.....T.......RRTT"
routes:
  - [[0, 2], [19, 6]]
  - [[0, 10], [19, 6]]
growth: { linear: 0, compound: 0.143 }
notes:
  - { wave: 8, message: "Wraiths drift through heroes and soldiers. Slow them instead." }
  - { wave: 12, message: "Wear a crystal crab's shell down before you chill or stun it." }
  - { wave: 14, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 15, message: "Drummers hurry the others along. Strike them first." }
  - { wave: 16, message: "Nothing slows a siege ram, but a hero or soldier can stand in its way." }
  - { wave: 20, message: "Dusk moths fly unseen. Light their way with a lantern." }
  - { wave: 26, message: "The Colossus. When its ward goes up, strike it with two powers in a row." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.2, hp: 0.75 }]
  - [{ creep: fox, count: 13, interval: 0.7, hp: 0.7 }]
  - [{ creep: orc, count: 6, interval: 2.2, hp: 0.55 }]
  - [{ creep: skeleton, count: 26, interval: 0.45, hp: 0.6 }]
  - [{ creep: boar, count: 11, interval: 1.3, hp: 0.45 }]
  - [{ creep: crow, count: 16, interval: 1, hp: 0.5 }]
  - [{ creep: golem, count: 10, interval: 1.6, hp: 0.6 }]
  - - { creep: warden, count: 6, interval: 2.8, hp: 0.35 }
    - { creep: wraith, count: 8, interval: 1.4, delay: 3, hp: 0.35 }
  - [{ creep: troll, count: 11, interval: 1.6, hp: 0.8 }]
  - - { creep: minotaur, count: 2, interval: 12, hp: 0.8 }
    - { creep: skeleton, count: 25, interval: 0.45, delay: 3, hp: 0.8 }
  - [{ creep: wyvern, count: 7, interval: 2.7, hp: 0.3 }]
  - - { creep: crystal, count: 8, interval: 2.5, hp: 0.6 }
    - { creep: shaman, count: 7, interval: 2.5, delay: 2, hp: 0.6 }
  - - { creep: slime, count: 10, interval: 2, hp: 0.75 }
    - { creep: rat, count: 59, upTo: 67, interval: 0.22, delay: 3, hp: 0.75 }
  - [{ creep: skeleton, count: 51, interval: 0.45, hp: 0.8 }, { creep: lich, delay: 6, hp: 0.35 }]
  - - { creep: drummer, count: 6, interval: 3.7, hp: 1.05 }
    - { creep: fox, count: 27, interval: 0.7, delay: 3, hp: 1.05 }
  - [{ creep: ram, count: 7, interval: 3.2, hp: 0.8 }, { creep: warden, count: 11, interval: 1.8, delay: 3, hp: 0.8 }]
  - [{ creep: crow, count: 38, interval: 0.6, hp: 1.05 }]
  - [{ creep: troll, count: 10, interval: 2.4, hp: 1.1 }, { creep: shaman, count: 11, interval: 2, delay: 2, hp: 1.1 }]
  - - { creep: knight, count: 13, interval: 1.8, hp: 1.7 }
    - { creep: skeleton, count: 44, interval: 0.45, delay: 3, hp: 1.7 }
  - [{ creep: wyvern, count: 6, interval: 4, hp: 0.5 }, { creep: moth, count: 22, interval: 1, delay: 3, hp: 0.35 }]
  - - { creep: slime, count: 14, interval: 1.7, hp: 1.55 }
    - { creep: wraith, count: 18, interval: 1.2, delay: 3, hp: 1.55 }
  - - { creep: minotaur, count: 4, interval: 7, hp: 1.15 }
    - { creep: golem, count: 13, interval: 1.6, delay: 3, hp: 1.15 }
  - - { creep: rat, count: 66, upTo: 74, interval: 0.22, hp: 1.9 }
    - { creep: fox, count: 26, interval: 0.7, delay: 3, hp: 1.9 }
    - { creep: warden, count: 10, interval: 1.8, delay: 6, hp: 1.9 }
  - - { creep: troll, count: 8, interval: 3, hp: 0.95 }
    - { creep: ram, count: 7, interval: 3, delay: 3, hp: 0.95 }
    - { creep: shaman, count: 9, interval: 2.4, delay: 2, hp: 0.95 }
  - [{ creep: wyvern, count: 8, interval: 3, hp: 0.5 }, { creep: minotaur, count: 4, interval: 7, delay: 3, hp: 0.5 }]
  - - { creep: troll, count: 10, interval: 2.4 }
    - { creep: boar, count: 17, interval: 1.2, delay: 3 }
    - { creep: colossus, delay: 6, hp: 0.7 }
