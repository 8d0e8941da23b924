# yaml-language-server: $schema=../towers.schema.json
generator:
  name: Glowcap
  description: Makes energy, and is soon eaten.
  look: glowcap
  abilities:
    - { name: Glow, on: periodic, every: 2, effects: [{ do: gold, amount: 25 }] }
  levels:
    - { cost: 25, hp: 15 }

shooter:
  name: Snapdragon
  description: Spits seeds up its lane.
  look: snapdragon
  weapon: { kind: bullet, look: seed, reach: lane, speed: 260 }
  levels:
    - { cost: 50, range: 400, cooldown: 36, damage: 10, hp: 30 }
    - { cost: 600, range: 400, cooldown: 27, damage: 20, hp: 45 }
    - { cost: 2000, range: 400, cooldown: 18, damage: 36, hp: 60 }

wall:
  name: Pumpkin
  description: Takes a long time to eat.
  look: pumpkin
  levels:
    - { cost: 150, hp: 400 }
    - { cost: 1200, hp: 1600 }

chiller:
  name: Mint
  description: Its cold leaves slow a pest down.
  look: mint
  weapon: { kind: bullet, look: leaf, reach: lane, speed: 260 }
  abilities:
    - { name: Chill, on: damage, effects: [{ do: buff, buff: chill }] }
  levels:
    - { cost: 250, range: 400, cooldown: 36, damage: 12, hp: 30 }
    - { cost: 1800, range: 400, cooldown: 22, damage: 36, hp: 60 }

bomb:
  name: Puffball
  description: Bursts when a pest comes close, and takes the neighbouring lanes with it.
  look: puffball
  abilities:
    - name: Burst
      on: enter
      effects:
        - { do: damage, amount: 900, attack: plain, to: creeps, radius: 55, around: self }
        - { do: kill, to: self }
  levels:
    - { cost: 1500, range: 26, hp: 50 }
