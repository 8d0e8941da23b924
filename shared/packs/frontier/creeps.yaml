# yaml-language-server: $schema=../creeps.schema.json
kobold:
  name: Kobold
  description: Plain, and plenty of them.
  look: kobold
  hp: 20
  speed: 40
  bounty: 4
  category: humanoid
  armour: light
  endless: { count: 16, interval: 0.8, weight: 40, growth: 0 }

orc:
  name: Orc
  description: Slow, with a thick hide that flame gets through.
  look: orc
  hp: 39
  speed: 30
  bounty: 10
  category: humanoid
  armour: hide
  experience: 3
  lives: 2
  endless: { count: 10, interval: 1.4, weight: 30, growth: 0 }

fox:
  name: Fox
  description: Gone before slow towers have reloaded. Chill it.
  look: fox
  hp: 10
  speed: 78
  bounty: 4
  category: nature
  armour: light
  endless: { count: 18, interval: 0.6, weight: 30, growth: 0 }

crow:
  name: Crow
  description: Flies straight for the keep, over road and wall.
  look: crow
  hp: 10
  speed: 42
  bounty: 5
  size: air
  category: nature
  armour: light
  endless: { count: 14, interval: 0.8, weight: 20, growth: 0 }

rat:
  name: Rat
  description: A swarm too large to shoot one by one.
  look: rat
  hp: 6
  speed: 50
  bounty: 1.5
  size: mass
  category: nature
  flock: true
  experience: 0.3
  endless: { count: 50, interval: 0.2, weight: 25, growth: 0 }

knight:
  name: Black Knight
  description: Arrows glance off plate. Blasts and spells do not.
  look: knight
  hp: 43
  speed: 32
  bounty: 10
  category: humanoid
  armour: plate
  experience: 3
  lives: 2
  endless: { count: 10, interval: 1.3, weight: 25, growth: 0 }

golem:
  name: Rune Golem
  description: No spell touches it.
  look: golem
  hp: 40
  speed: 28
  bounty: 12
  category: construct
  spellImmune: true
  experience: 3
  lives: 2
  endless: { count: 8, interval: 1.6, weight: 20, growth: 0 }

warden:
  name: Warden
  description: Its shield stops light hits. Hit it hard, or make it bleed.
  look: warden
  hp: 27
  speed: 32
  bounty: 10
  category: humanoid
  shield: 12
  experience: 3
  lives: 2
  endless: { count: 10, interval: 1.3, weight: 20, growth: 0 }

troll:
  name: Troll
  description: Mends itself between towers. Kill it in one place.
  look: troll
  hp: 38
  speed: 34
  bounty: 13
  category: nature
  armour: hide
  experience: 3
  lives: 2
  abilities: [{ name: Regrow, on: periodic, every: 1, when: { healthBelow: 1 }, effects: [{ do: heal, share: 0.03 }] }]
  endless: { count: 8, interval: 1.6, weight: 20, growth: 0 }

shaman:
  name: Shaman
  description: Heals all around it, and hides in the crowd.
  look: shaman
  hp: 29
  speed: 34
  bounty: 12
  category: magic
  armour: light
  experience: 3
  abilities:
    - { name: Mend, on: periodic, every: 3, effects: [{ do: heal, share: 0.07, to: creeps, radius: 55 }] }
  endless: { count: 7, interval: 1.8, weight: 15, growth: 0 }

slime:
  name: Slime
  description: Bursts into three. Kill it early, with splash behind.
  look: slime
  hp: 28
  speed: 32
  bounty: 6
  category: magic
  experience: 2
  lives: 2
  abilities: [{ name: Split, on: death, effects: [{ do: spawn, creep: droplet, count: 3 }] }]
  endless: { count: 10, interval: 1.4, weight: 20, growth: 0 }

droplet:
  name: Droplet
  description: What is left of a slime.
  look: droplet
  hp: 7
  speed: 52
  bounty: 1
  size: mass
  category: magic
  experience: 0.3

boar:
  name: Boar
  description: Charges when it is hurt.
  look: boar
  hp: 27
  speed: 36
  bounty: 8
  category: nature
  armour: hide
  experience: 2
  abilities: [{ name: Charge, on: hurt, every: 5, effects: [{ do: buff, buff: sprint }] }]
  endless: { count: 12, interval: 1.1, weight: 20, growth: 0 }

skeleton:
  name: Skeleton
  description: Marches in close ranks, on which splash feasts.
  look: skeleton
  hp: 11
  speed: 38
  bounty: 2
  category: undead
  armour: plate
  endless: { count: 30, interval: 0.4, weight: 20, growth: 0 }

wyvern:
  name: Wyvern
  description: A flyer that takes real killing.
  look: wyvern
  hp: 70
  speed: 30
  bounty: 18
  size: air
  category: magic
  armour: hide
  experience: 5
  lives: 3
  endless: { count: 5, interval: 2.5, weight: 10, growth: 0.2 }

minotaur:
  name: Minotaur
  description: A champion. Runs once it is half dead.
  look: minotaur
  hp: 110
  speed: 23
  bounty: 40
  size: champion
  category: humanoid
  armour: hide
  shield: 4
  experience: 10
  lives: 4
  abilities:
    - { name: Fury, on: hurt, every: 1, when: { healthBelow: 0.5 }, effects: [{ do: buff, buff: rage }] }
  endless: { count: 3, interval: 8, weight: 5, growth: 0.4 }

giant:
  name: Hill Giant
  description: Its stomp stuns the towers near it. Spread out, or shoot from afar.
  look: giant
  hp: 440
  speed: 19
  bounty: 150
  size: boss
  category: humanoid
  armour: hide
  experience: 30
  lives: 20
  abilities:
    - { name: Stomp, on: periodic, every: 8, effects: [{ do: stun, seconds: 2, to: towers, radius: 62 }] }
  endless: { count: 1, interval: 1, weight: 0, growth: 0.1 }

lich:
  name: Lich
  description: Raises skeletons that draw your fire.
  look: lich
  hp: 440
  speed: 20
  bounty: 150
  size: boss
  category: undead
  armour: light
  shield: 6
  experience: 30
  lives: 20
  abilities:
    - { name: Raise, on: periodic, every: 8, effects: [{ do: spawn, creep: skeleton, count: 3 }] }
  endless: { count: 1, interval: 1, weight: 0, growth: 0.1 }

treant:
  name: Elder Treant
  description: Hardens its bark by turns, when only spells get through.
  look: treant
  hp: 520
  speed: 18
  bounty: 150
  size: boss
  category: nature
  armour: hide
  experience: 30
  lives: 20
  abilities:
    - { name: Ironbark, on: periodic, every: 9, effects: [{ do: buff, buff: bark }] }
  endless: { count: 1, interval: 1, weight: 0, growth: 0.1 }

shade:
  name: Shade
  description: Towers cannot aim at it until a lantern, a hawk or a soldier finds it.
  look: shade
  hp: 15
  speed: 44
  bounty: 6
  category: undead
  armour: light
  hidden: true
  endless: { count: 14, interval: 0.9, weight: 15, growth: 0 }

moth:
  name: Dusk Moth
  description: Flies unseen.
  look: moth
  hp: 8
  speed: 38
  bounty: 5
  size: air
  category: nature
  armour: light
  hidden: true
  endless: { count: 12, interval: 0.9, weight: 10, growth: 0 }

slinger:
  name: Slinger
  description: Pelts heroes and soldiers from afar.
  look: slinger
  hp: 22
  speed: 34
  bounty: 8
  category: humanoid
  armour: light
  experience: 2
  shot: stone
  abilities:
    - { name: Sling, on: periodic, every: 2, effects: [{ do: damage, amount: 12, attack: plain, to: allies, radius: 110, most: 1 }] }
  endless: { count: 10, interval: 1.3, weight: 15, growth: 0 }

wraith:
  name: Wraith
  description: Drifts through heroes and soldiers.
  look: wraith
  hp: 24
  speed: 42
  bounty: 8
  category: undead
  experience: 2
  immune: [block]
  endless: { count: 12, interval: 1.1, weight: 15, growth: 0 }

ram:
  name: Siege Ram
  description: Nothing slows it, stuns it or pushes it back. Only a body in its way will.
  look: ram
  hp: 62
  speed: 26
  bounty: 16
  category: construct
  armour: plate
  experience: 4
  lives: 3
  immune: [slow, stun, push]
  bite: { damage: 30, cooldown: 45 }
  endless: { count: 6, interval: 2.2, weight: 12, growth: 0 }

crystal:
  name: Crystal Crab
  description: Until its shell is worn through, no chill, curse or stun takes hold.
  look: crystal
  hp: 18
  speed: 32
  bounty: 11
  category: magic
  experience: 3
  lives: 2
  barrier: 1.2
  endless: { count: 9, interval: 1.5, weight: 15, growth: 0 }

stalker:
  name: Stalker
  description: Quick, and tears through whoever stands in its way.
  look: stalker
  hp: 19
  speed: 60
  bounty: 8
  category: nature
  armour: hide
  experience: 2
  bite: { damage: 22, cooldown: 18 }
  endless: { count: 10, interval: 1, weight: 15, growth: 0 }

drummer:
  name: Drummer
  description: Hurries all around it along.
  look: drummer
  hp: 30
  speed: 34
  bounty: 12
  category: humanoid
  armour: hide
  experience: 3
  abilities:
    - { name: Quick march, on: aura, effects: [{ do: buff, buff: march, to: creeps, radius: 60 }] }
  endless: { count: 6, interval: 2, weight: 10, growth: 0 }

sapper:
  name: Sapper
  description: Its keg goes off when it dies, and stuns the towers nearby.
  look: sapper
  hp: 17
  speed: 46
  bounty: 8
  category: humanoid
  armour: light
  experience: 2
  abilities:
    - { name: Keg, on: death, effects: [{ do: stun, seconds: 2, to: towers, radius: 50 }, { do: damage, amount: 25, attack: plain, to: allies, radius: 50 }] }
  endless: { count: 8, interval: 1.6, weight: 12, growth: 0 }

colossus:
  name: Colossus
  description: A walking fortress, in three phases.
  look: colossus
  hp: 620
  speed: 17
  bounty: 150
  size: boss
  category: construct
  experience: 30
  lives: 20
  bite: { damage: 70 }
  armour: plate
  becomes: { creep: colossus-warded, below: 0.7 }
  endless: { count: 1, interval: 1, weight: 0, growth: 0.1 }

colossus-warded:
  name: Warded Colossus
  description: Its ward turns most damage aside. A power's blow cracks it, and a second soon after breaks it.
  look: colossus-warded
  hp: 620
  speed: 17
  bounty: 150
  size: boss
  category: construct
  experience: 30
  lives: 20
  bite: { damage: 70 }
  armour: plate
  becomes: { creep: colossus-molten, below: 0.35 }
  abilities:
    - { name: Ward, on: create, effects: [{ do: buff, buff: ward }] }
    - { name: Ward anew, on: periodic, every: 14, effects: [{ do: buff, buff: ward }] }
    - { name: Crack, on: struck, every: 1, when: { by: power }, effects: [{ do: buff, buff: cracked }] }
    - { name: Break, on: struck, when: { buff: cracked, stacks: 2 }, effects: [{ do: cleanse, buff: ward }] }

colossus-molten:
  name: Molten Colossus
  description: Runs for the keep, and hurls stones at all who stand near.
  look: colossus-molten
  hp: 620
  speed: 24
  bounty: 150
  size: boss
  category: construct
  experience: 30
  lives: 20
  bite: { damage: 70 }
  immune: [stun]
  shot: meteor
  abilities:
    - { name: Hurl, on: periodic, every: 3, effects: [{ do: damage, amount: 45, attack: plain, to: allies, radius: 140, most: 3 }] }

# The campaign's bosses, one for each region. They are in no draw.
snatch:
  name: King Snatch
  description: His boar charges every few seconds. Frost trips it.
  look: snatch
  hp: 480
  speed: 20
  bounty: 150
  size: boss
  category: humanoid
  armour: hide
  experience: 30
  lives: 20
  bite: { damage: 40 }
  becomes: { creep: snatch-afoot, below: 0.4 }
  abilities:
    - { name: Spur, on: periodic, every: 6, effects: [{ do: buff, buff: gallop }] }
    - name: Trip
      on: struck
      when: { element: [frost], buff: gallop }
      effects: [{ do: cleanse, buff: gallop }, { do: stun, seconds: 1 }]

snatch-afoot:
  name: Snatch on Foot
  description: Runs with his sack, and shouts for guards to hide behind.
  look: snatch-afoot
  hp: 480
  speed: 28
  bounty: 150
  size: boss
  category: humanoid
  armour: light
  experience: 30
  lives: 20
  bite: { damage: 15 }
  abilities:
    - { name: Guards, on: create, effects: [{ do: spawn, creep: kobold, count: 5 }] }
    - { name: More guards, on: periodic, every: 6, effects: [{ do: spawn, creep: kobold, count: 2 }] }

barnacle:
  name: Old Barnacle
  description: Its lamp dazzles the nearest towers. Wear its shell down from afar.
  look: barnacle
  hp: 360
  speed: 17
  bounty: 150
  size: boss
  category: nature
  armour: plate
  experience: 30
  lives: 20
  bite: { damage: 60 }
  barrier: 0.35
  becomes: { creep: barnacle-cracked, below: 0.5 }
  abilities:
    - { name: Dazzle, on: periodic, every: 6, effects: [{ do: stun, seconds: 3, to: towers, radius: 100, most: 3 }] }

barnacle-cracked:
  name: Cracked Barnacle
  description: The lamp is out, but there is a second shell, and crabs spill from the first.
  look: barnacle-cracked
  hp: 360
  speed: 23
  bounty: 150
  size: boss
  category: nature
  armour: plate
  experience: 30
  lives: 20
  bite: { damage: 60 }
  barrier: 0.35
  abilities:
    - { name: Spill, on: periodic, every: 6, effects: [{ do: spawn, creep: crystal }] }

murk:
  name: Mother Murk
  description: Walks unseen, in a fog that shortens the reach of towers. She mends until light strikes her.
  look: murk
  hp: 480
  speed: 19
  bounty: 150
  size: boss
  category: magic
  armour: hide
  experience: 30
  lives: 20
  bite: { damage: 50 }
  hidden: true
  abilities:
    - { name: Fog, on: aura, effects: [{ do: buff, buff: befogged, to: towers, radius: 90 }] }
    - { name: Wallow, on: periodic, every: 7, when: { healthBelow: 1 }, effects: [{ do: buff, buff: wallow }] }
    - { name: Flinch, on: struck, when: { element: [light], buff: wallow }, effects: [{ do: cleanse, buff: wallow }] }
    - { name: Brood, on: periodic, every: 10, effects: [{ do: spawn, creep: shade, count: 2 }] }

vesper:
  name: Vesper
  description: A dragon too cold to fly. Towers near her grow numb, and arrows skid off the ice.
  look: vesper
  hp: 640
  speed: 16
  bounty: 150
  size: boss
  category: magic
  armour: plate
  experience: 30
  lives: 20
  bite: { damage: 80 }
  becomes: { creep: vesper-kindled, below: 0.68 }
  abilities:
    - { name: Cold, on: aura, effects: [{ do: buff, buff: numb, to: towers, radius: 85 }] }

vesper-kindled:
  name: Vesper Kindled
  description: The ice is off. No spell touches her scales, and her breath stuns towers and burns heroes.
  look: vesper-kindled
  hp: 640
  speed: 19
  bounty: 150
  size: boss
  category: magic
  armour: hide
  spellImmune: true
  experience: 30
  lives: 20
  bite: { damage: 80 }
  shot: fireball
  becomes: { creep: vesper-ablaze, below: 0.36 }
  abilities:
    - name: Breath
      on: periodic
      every: 5
      effects:
        - { do: stun, seconds: 2, to: towers, radius: 80, most: 3 }
        - { do: damage, amount: 50, attack: plain, to: allies, radius: 110, most: 4 }

vesper-ablaze:
  name: Vesper Ablaze
  description: Nothing slows her now, but a power's blow staggers her. Take turns.
  look: vesper-ablaze
  hp: 640
  speed: 28
  bounty: 150
  size: boss
  category: magic
  experience: 30
  lives: 20
  bite: { damage: 80 }
  immune: [slow, block]
  abilities:
    - { name: Stagger, on: struck, every: 4, when: { by: power }, effects: [{ do: stun, seconds: 2.5 }] }
