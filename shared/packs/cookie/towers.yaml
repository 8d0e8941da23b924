# yaml-language-server: $schema=../towers.schema.json
monster:
  name: Monster
  description: Spits goo at bugs.
  look: monster
  weapon: { kind: bullet, look: goo, speed: 300 }
  levels:
    - { cost: 200, range: 105, cooldown: 24, damage: 10 }
    - { cost: 110, range: 115, cooldown: 20, damage: 15 }
    - { cost: 120, range: 125, cooldown: 16, damage: 20 }
