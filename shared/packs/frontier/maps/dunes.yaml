# yaml-language-server: $schema=../../map.schema.json
name: Shifting Dunes
description: The wind lays a new road for every match, so no plan survives.
order: 7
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
notes:
  - { wave: 7, message: "Stalkers tear through whoever blocks them. Slow them first." }
  - { wave: 9, message: "Wear a crystal crab's shell down before you chill or stun it." }
  - { wave: 12, message: "Slingers pelt heroes from afar. Keep yours behind the towers." }
  - { wave: 14, message: "Beat this wave, and the keep sends a purse.", reward: 40 }
  - { wave: 15, message: "A sapper's keg stuns the towers near it. Kill it from afar." }
  - { wave: 18, message: "Nothing slows a siege ram, but a hero or soldier can stand in its way." }
  - { wave: 21, message: "Dusk moths fly unseen. Light their way with a lantern." }
  - { wave: 24, message: "The Colossus. When its ward goes up, strike it with two powers in a row." }
waves:
  - [{ creep: kobold, count: 10, interval: 1.2 }]
  - [{ creep: fox, count: 13, interval: 0.7, hp: 1.15 }]
  - [{ creep: boar, count: 8, interval: 1.7 }]
  - [{ creep: rat, count: 36, interval: 0.3, hp: 1.55 }]
  - [{ creep: golem, count: 8, interval: 1.9, hp: 1.25 }]
  - [{ creep: crow, count: 11, interval: 1.5, hp: 0.27 }]
  - - { creep: fox, count: 14, interval: 0.7, hp: 0.75 }
    - { creep: stalker, count: 7, interval: 1.9, delay: 3, hp: 0.75 }
  - [{ creep: warden, count: 13, interval: 1.3, hp: 0.9 }]
  - - { creep: crystal, count: 6, interval: 2.9, hp: 0.6 }
    - { creep: rat, count: 47, upTo: 55, interval: 0.22, delay: 3, hp: 0.6 }
  - - { creep: minotaur, count: 2, interval: 12, hp: 1.05 }
    - { creep: fox, count: 19, interval: 0.7, delay: 3, hp: 1.05 }
  - [{ creep: slime, count: 16, interval: 1.2 }]
  - - { creep: crow, count: 14, interval: 1.4, hp: 0.7 }
    - { creep: slinger, count: 11, interval: 1.5, delay: 3, hp: 0.85 }
  - - { creep: golem, count: 8, interval: 2.5, hp: 0.75 }
    - { creep: shaman, count: 8, interval: 2.3, delay: 2, hp: 0.75 }
  - [{ creep: kobold, count: 38, interval: 0.6, hp: 0.6 }, { creep: giant, delay: 6, hp: 0.45 }]
  - - { creep: skeleton, count: 36, interval: 0.45, hp: 0.95 }
    - { creep: sapper, count: 14, interval: 1.3, delay: 3, hp: 0.95 }
  - [{ creep: wyvern, count: 10, interval: 2.2, hp: 0.6 }]
  - - { creep: warden, count: 12, interval: 1.9, hp: 1.15 }
    - { creep: boar, count: 15, interval: 1.3, delay: 3, hp: 1.15 }
  - [{ creep: troll, count: 10, interval: 2.4, hp: 0.8 }, { creep: ram, count: 8, interval: 2.6, delay: 3, hp: 0.8 }]
  - - { creep: rat, count: 66, upTo: 74, interval: 0.22, hp: 1.85 }
    - { creep: slime, count: 13, interval: 1.6, delay: 3, hp: 1.85 }
  - - { creep: knight, count: 14, interval: 1.7, hp: 0.9 }
    - { creep: shaman, count: 12, interval: 1.8, delay: 2, hp: 0.9 }
  - [{ creep: wyvern, count: 6, interval: 4, hp: 0.6 }, { creep: moth, count: 23, interval: 0.9, delay: 3, hp: 0.4 }]
  - [{ creep: minotaur, count: 4, interval: 7, hp: 0.9 }, { creep: golem, count: 13, interval: 1.6, delay: 3, hp: 0.9 }]
  - - { creep: fox, count: 26, interval: 0.7, hp: 1.35 }
    - { creep: stalker, count: 13, interval: 1.6, delay: 3, hp: 1.35 }
    - { creep: warden, count: 10, interval: 1.8, delay: 6, hp: 1.35 }
  - - { creep: golem, count: 10, interval: 2.4, hp: 0.65 }
    - { creep: fox, count: 31, interval: 0.68, delay: 3, hp: 0.65 }
    - { creep: colossus, delay: 6, hp: 0.55 }
