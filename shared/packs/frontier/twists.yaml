# yaml-language-server: $schema=../twists.schema.json
no-selling:
  name: No selling
  description: What is built stays built.
  look: banner
  selling: false
  daily: { hp: 0.9 }

all-hidden:
  name: Thick fog
  description: Every creep is hidden until it is revealed or blocked.
  look: eye
  creeps: { hidden: true }
  daily: { hp: 0.7, clashes: [three-families, siege-train, spellcraft] }

three-families:
  name: Old guard
  description: Only archers, cannons and ice towers.
  look: arrow
  towers: { only: [archer, cannon, ice] }
  daily: { hp: 0.8, clashes: [siege-train, spellcraft, variety] }

siege-train:
  name: Siege train
  description: Only cannons, missiles, scorpions, trappers and lanterns.
  look: burst
  towers: { only: [cannon, missile, scorpion, trapper, lantern] }
  daily: { hp: 0.6, clashes: [spellcraft, variety] }

spellcraft:
  name: Spellcraft
  description: Only fire, ice, lightning, beams and lanterns.
  look: bolt
  towers: { only: [fire, ice, lightning, beam, lantern] }
  daily: { hp: 0.9, clashes: [variety] }

one-life:
  name: One life
  description: The first creep to reach the keep ends the match.
  look: heart
  lives: 1
  daily: { hp: 0.7 }

no-heroes:
  name: No heroes
  description: Towers alone, with no powers and no boons.
  look: shield
  heroes: false
  daily: { hp: 0.6, clashes: [age-of-heroes, all-hidden, three-families, siege-train, spellcraft] }

stampede:
  name: Stampede
  description: Creeps run a third faster.
  look: boot
  creeps: { speed: 1.33 }
  daily: { hp: 0.75 }

swarm:
  name: Swarm
  description: Twice as many creeps come, each half as strong.
  look: chain
  creeps: { crowd: 2 }
  daily: { hp: 1.1, clashes: [brutes] }

brutes:
  name: Brutes
  description: Half as many creeps come, each twice as strong.
  look: skull
  creeps: { crowd: 0.5 }
  daily: { hp: 0.9 }

shelled:
  name: Shelled
  description: Every creep has a barrier, and no slow or curse takes hold until it breaks.
  look: snowflake
  creeps: { barrier: 0.3 }
  daily: { hp: 0.75 }

regrowth:
  name: Regrowth
  description: Hurt creeps mend as they walk, so kill them in one place.
  look: drop
  creeps:
    abilities:
      - { name: Regrowth, on: periodic, every: 2, when: { healthBelow: 1 }, effects: [{ do: heal, share: 0.03 }] }
  daily: { hp: 0.55 }

war-chest:
  name: War chest
  description: Start with four times the gold, but bounties are halved.
  look: star
  gold: 4
  creeps: { bounty: 0.5 }
  daily: { hp: 0.8 }

short-sight:
  name: Short sight
  description: Weapons reach a fifth less far.
  look: eye
  towers: { modifiers: [{ stat: range, amount: -0.2 }] }
  daily: { hp: 0.85 }

variety:
  name: Scarce parts
  description: Each tower makes the next of its family a third dearer.
  look: sword
  towers: { priceRise: 0.33 }
  daily: { hp: 1.05 }

no-rest:
  name: No rest
  description: A wave comes every 25 seconds, whether or not the last is beaten.
  look: hourglass
  waveTimer: 25
  daily: { hp: 0.7 }

age-of-heroes:
  name: Age of heroes
  description: Powers are ready three times as often, and weapons on towers deal a third less.
  look: flame
  powerCooldown: 0.33
  towers: { modifiers: [{ stat: damage, amount: -0.33 }] }
  daily: { hp: 0.75 }
