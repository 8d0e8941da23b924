# yaml-language-server: $schema=../towers.schema.json
gun:
  name: Gun
  description: Cheap and quick, and hits anything.
  look: gun
  weapon: { kind: bullet, look: bullet, speed: 400, turn: 60, hits: both }
  levels:
    - { cost: 50, range: 100, cooldown: 20, damage: 5 }
    - { cost: 40, range: 120, cooldown: 15, damage: 8 }
    - { cost: 80, range: 120, cooldown: 15, damage: 12 }
    - { cost: 120, range: 130, cooldown: 10, damage: 12 }
    - { cost: 250, range: 140, cooldown: 30, damage: 50 }

mortar:
  name: Mortar
  description: Lobs slow shells into crowds from far away.
  look: mortar
  weapon:
    kind: shell
    look: shell
    speed: 100
    turn: 40
    hits: [ground, ground, ground, both]
    splash: [{ radius: [40, 50, 60, 60] }]
  levels:
    - { cost: 90, range: 180, cooldown: 40, damage: 8 }
    - { cost: 120, range: 200, cooldown: 40, damage: 11 }
    - { cost: 200, range: 200, cooldown: 30, damage: 17 }
    - { cost: 200, range: 200, cooldown: 30, damage: 22 }

aa:
  name: Anti-air
  description: Shreds flyers, and ignores all else.
  look: flak
  weapon: { kind: bullet, look: flak, speed: [400, 400, 400, 400, 500], turn: [80, 90, 95, 95, 95], hits: air }
  levels:
    - { cost: 60, range: 80, cooldown: 15, damage: 3 }
    - { cost: 50, range: 100, cooldown: 12, damage: 5 }
    - { cost: 120, range: 110, cooldown: 12, damage: 9 }
    - { cost: 140, range: 110, cooldown: 10, damage: 15 }
    - { cost: 250, range: 110, cooldown: 7, damage: 22 }

laser:
  name: Laser
  description: Strikes at once, and hard enough to get through a shield.
  look: laser
  weapon:
    kind: laser
    look: laser
    turn: [40, 45, 50, 50, 50]
    shown: [3, 4, 5, 8, 12]
    hits: [ground, ground, both, both, both]
  levels:
    - { cost: 90, range: 130, cooldown: 30, damage: 7 }
    - { cost: 50, range: 135, cooldown: 28, damage: 9 }
    - { cost: 70, range: 135, cooldown: 28, damage: 13 }
    - { cost: 250, range: 145, cooldown: 26, damage: 35 }
    - { cost: 500, range: 150, cooldown: 30, damage: 70 }
