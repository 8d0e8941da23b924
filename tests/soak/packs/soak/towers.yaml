gun:
  name: Gun
  look: gun
  weapon: { kind: bullet, look: bullet, speed: 400 }
  levels:
    - { cost: 10, range: 100, cooldown: 10, damage: 1 }
