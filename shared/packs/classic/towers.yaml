# yaml-language-server: $schema=../towers.schema.json
gun:
  name: Gun
  description: The all-rounder.
  look: gun
  weapon: { kind: bullet, look: bullet, speed: 400, turn: 60, hits: both }
  levels:
    - { cost: 50, range: 100, cooldown: 20, damage: 5, description: "Cheap and quick, and hits anything." }
    - { cost: 40, range: 120, cooldown: 15, damage: 8, description: "A longer barrel and a quicker feed." }
    - { cost: 80, range: 120, cooldown: 15, damage: 12, description: "Heavier rounds, at the same rate." }
    - { cost: 120, range: 130, cooldown: 10, damage: 12, description: "Three rounds a second, for thin-skinned crowds." }
    - { cost: 250, range: 140, cooldown: 30, damage: 50, description: "One great round a second, which no shield turns." }

mortar:
  name: Mortar
  description: The answer to crowds.
  look: mortar
  weapon:
    kind: shell
    look: shell
    speed: 100
    turn: 40
    hits: [ground, ground, ground, both]
    splash: [{ radius: [40, 50, 60, 60] }]
  levels:
    - { cost: 90, range: 180, cooldown: 40, damage: 8, description: "Lobs slow shells into crowds from far away." }
    - { cost: 120, range: 200, cooldown: 40, damage: 11, description: "Throws further, and bursts wider." }
    - { cost: 200, range: 200, cooldown: 30, damage: 17, description: "Reloads sooner, and has the widest burst." }
    - { cost: 200, range: 200, cooldown: 30, damage: 22, description: "Its shells now burst among flyers too." }

aa:
  name: Anti-air
  description: The answer to flyers.
  look: flak
  weapon: { kind: bullet, look: flak, speed: [400, 400, 400, 400, 500], turn: [80, 90, 95, 95, 95], hits: air }
  levels:
    - { cost: 60, range: 80, cooldown: 15, damage: 3, description: "Shreds flyers, and ignores all else." }
    - { cost: 50, range: 100, cooldown: 12, damage: 5, description: "Watches more of the sky, and fires sooner." }
    - { cost: 120, range: 110, cooldown: 12, damage: 9, description: "Shells with nearly twice the punch." }
    - { cost: 140, range: 110, cooldown: 10, damage: 15, description: "Three heavy shells a second." }
    - { cost: 250, range: 110, cooldown: 7, damage: 22, description: "A storm of fast shells that few flyers cross." }

laser:
  name: Laser
  description: The answer to shields and bosses.
  look: laser
  weapon:
    kind: laser
    look: laser
    turn: [40, 45, 50, 50, 50]
    shown: [3, 4, 5, 8, 12]
    hits: [ground, ground, both, both, both]
  levels:
    - { cost: 90, range: 130, cooldown: 30, damage: 7, description: "Strikes at once, and hard enough to get through a shield." }
    - { cost: 50, range: 135, cooldown: 28, damage: 9, description: "A hotter beam for a small price." }
    - { cost: 70, range: 135, cooldown: 28, damage: 13, description: "Now tracks flyers too." }
    - { cost: 250, range: 145, cooldown: 26, damage: 35, description: "Well over twice the heat, for bosses." }
    - { cost: 500, range: 150, cooldown: 30, damage: 70, description: "The hardest single blow of any tower." }
