# yaml-language-server: $schema=../../../../shared/packs/towers.schema.json
gun:
  name: Gun
  look: gun
  weapon: { kind: bullet, look: bullet, speed: 400 }
  levels: [{ cost: 10, range: 90, cooldown: 21, damage: 10 }]

mortar:
  name: Mortar
  look: mortar
  weapon: { kind: shell, look: shell, speed: 200, splash: [{ radius: 30 }] }
  levels: [{ cost: 10, range: 90, cooldown: 21, damage: 10 }]

ice:
  name: Ice
  look: ice
  weapon: { kind: bullet, look: frost, speed: 300 }
  abilities: [{ name: Chill, on: damage, effects: [{ do: buff, buff: chill }] }]
  levels: [{ cost: 10, range: 90, cooldown: 21, damage: 5 }]

wall:
  name: Wall
  look: wall
  levels: [{ cost: 1 }]
