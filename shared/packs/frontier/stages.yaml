# yaml-language-server: $schema=../stages.schema.json
first-light:
  name: First Light
  description: Kobolds are nosing down the meadow road. Three towers and a hero should send them home.
  brings: Towers and a hero
  region: greenmarch
  map: meadow
  mode: easy
  towers: [archer, cannon, ice]
  lastWave: 8
  challenge: { name: Not one step, twists: [one-life] }
