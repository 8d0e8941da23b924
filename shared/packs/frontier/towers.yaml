# yaml-language-server: $schema=../towers.schema.json
archer:
  name: Archers
  description: Shoot several creeps at once. Good against flyers and light troops, poor against plate.
  look: archer
  weapon: { kind: bullet, look: arrow, attack: pierce, element: steel, speed: 420, targets: [2, 2, 3] }
  levels:
    - { cost: 70, range: 100, cooldown: 24, damage: 6 }
    - { cost: 90, range: 108, cooldown: 21, damage: 12 }
    - { cost: 170, range: 116, cooldown: 20, damage: 20 }
  branches:
    volley:
      name: Volley
      description: Fills the sky with arrows, at six creeps at a time.
      cost: 380
      range: 124
      cooldown: 20
      damage: 37
      weapon: { targets: 6 }
    rangers:
      name: Rangers
      description: Two sharp eyes that shoot fast, and hunt beasts best of all.
      cost: 380
      range: 130
      cooldown: 10
      damage: 26
      weapon: { targets: 2, critChance: { base: 0.1, perRank: 0.01 } }
      modifiers: [{ stat: damage, amount: 0.35, against: [nature] }]

fire:
  name: Brazier
  description: Hits one creep hard. The answer to thick hides.
  look: fire
  weapon: { kind: bullet, look: fireball, attack: flame, element: fire, speed: 320 }
  levels:
    - { cost: 80, range: 95, cooldown: 27, damage: 13 }
    - { cost: 100, range: 102, cooldown: 25, damage: 30 }
    - { cost: 190, range: 110, cooldown: 23, damage: 65 }
  branches:
    inferno:
      name: Inferno
      description: Sets creeps alight, and they burn on wherever they go.
      cost: 400
      range: 115
      cooldown: 14
      damage: 65
      abilities:
        - { name: Ignite, on: damage, effects: [{ do: buff, buff: burn }] }
    meteor:
      name: Meteor
      description: Calls down a slow, huge rock on the ground far away.
      cost: 430
      range: 165
      cooldown: 75
      damage: 315
      weapon:
        kind: shell
        look: meteor
        hits: ground
        speed: 200
        splash: [{ radius: 18 }, { radius: 42, share: 0.5 }]

ice:
  name: Frost Spire
  description: Does little harm, but gives every other tower twice the time.
  look: ice
  weapon: { kind: bullet, look: frost, element: frost, speed: 380, targets: [1, 2, 3] }
  abilities:
    - { name: Chill, on: damage, effects: [{ do: buff, buff: chill }] }
  levels:
    - { cost: 90, range: 85, cooldown: 26, damage: 4.5 }
    - { cost: 110, range: 92, cooldown: 26, damage: 7 }
    - { cost: 190, range: 100, cooldown: 26, damage: 11 }
  branches:
    blizzard:
      name: Blizzard
      description: Every shard bursts, and chills whole crowds.
      cost: 340
      range: 110
      cooldown: 24
      damage: 22
      weapon: { splash: [{ radius: 34, share: 0.6 }] }
    glacier:
      name: Glacier
      description: Freezes creeps solid, and leaves them brittle for arrows, shells and flames.
      cost: 420
      range: 105
      cooldown: 26
      damage: 17
      abilities:
        - { name: Deep Cold, on: damage, effects: [{ do: buff, buff: brittle }] }
        - name: Freeze
          on: damage
          chance: { base: 0.08, perRank: 0.003 }
          chanceAgainst: { boss: 0.02 }
          effects: [{ do: stun, seconds: 1 }, { do: buff, buff: frozen, seconds: 1 }]

cannon:
  name: Cannon
  description: Lobs shells that crack plate and scatter crowds. Cannot hit flyers.
  look: cannon
  weapon:
    kind: shell
    look: cannonball
    attack: blast
    element: blast
    hits: ground
    speed: 190
    turn: 20
    splash: [{ radius: 16 }, { radius: [40, 44, 48], share: 0.5 }]
  levels:
    - { cost: 110, range: 105, cooldown: 50, damage: 34 }
    - { cost: 130, range: 112, cooldown: 48, damage: 80 }
    - { cost: 220, range: 120, cooldown: 46, damage: 155 }
  branches:
    bombard:
      name: Bombard
      description: Reaches across half the map.
      cost: 440
      range: 210
      cooldown: 54
      damage: 240
      weapon: { speed: 260 }
    quake:
      name: Quake
      description: Shakes the ground close by, and knocks creeps off their feet.
      cost: 420
      range: 100
      cooldown: 44
      damage: 330
      weapon: { element: force, splash: [{ radius: 24 }, { radius: 56, share: 0.5 }] }
      abilities:
        - name: Tremor
          on: damage
          chance: 0.3
          chanceAgainst: { boss: 0.05 }
          effects: [{ do: stun, seconds: 0.6 }]

lightning:
  name: Storm Coil
  description: Strikes an area at once with spell damage, which ignores armour.
  look: lightning
  weapon:
    kind: laser
    look: bolt
    attack: spell
    element: shock
    shown: 6
    splash: [{ radius: [32, 36, 40], share: 0.6 }]
  levels:
    - { cost: 110, range: 85, cooldown: 36, damage: 22 }
    - { cost: 130, range: 92, cooldown: 34, damage: 50 }
    - { cost: 220, range: 100, cooldown: 32, damage: 95 }
  branches:
    tempest:
      name: Tempest
      description: Every strike covers a whole stretch of road.
      cost: 440
      range: 108
      cooldown: 30
      damage: 200
      weapon: { splash: [{ radius: 36, share: 0.8 }, { radius: 66, share: 0.5 }] }
    judgement:
      name: Judgement
      description: Smites the unnatural.
      cost: 440
      range: 112
      cooldown: 32
      damage: 160
      weapon: { look: holy, shown: 8 }
      abilities:
        - name: Banish
          on: damage
          when: { category: [magic, undead, nature] }
          effects: [{ do: damage, ofHit: { base: 0.6, perRank: 0.01 } }]

glaive:
  name: Glaive Thrower
  description: A blade that bounces down a line of creeps, and mows down swarms.
  look: glaive
  weapon:
    kind: bullet
    look: glaive
    speed: 300
    hits: ground
    bounce: { count: [2, 3, 3], loss: 0.1, range: 65 }
  modifiers:
    # Sweeper
    - { stat: damage, amount: { base: 0.3, perRank: 0.01 }, against: [mass] }
  levels:
    - { cost: 90, range: 85, cooldown: 36, damage: 13 }
    - { cost: 110, range: 90, cooldown: 34, damage: 26 }
    - { cost: 190, range: 96, cooldown: 31, damage: 53 }
  branches:
    whirlwind:
      name: Whirlwind
      description: Light blades that bounce on and on, and fly high enough for flyers.
      cost: 390
      range: 104
      cooldown: 27
      damage: 65
      weapon: { hits: both, bounce: { count: 7, loss: 0.1, range: 80 } }
    ripper:
      name: Ripper
      description: A heavy saw that gains force as it goes, and chews through plate.
      cost: 390
      range: 96
      cooldown: 31
      damage: 165
      weapon: { attack: blast, bounce: { count: 2, loss: 0, range: 65 } }

missile:
  name: Rocket Rack
  description: Homing rockets with a long reach, which bring flyers down.
  look: missile
  weapon: { kind: missile, look: missile, attack: blast, speed: 230, turn: 30, splash: [{ radius: 28, share: 0.5 }] }
  modifiers: [{ stat: damage, amount: 1.1, against: [air] }]
  levels:
    - { cost: 110, range: 135, cooldown: 48, damage: 28 }
    - { cost: 130, range: 145, cooldown: 45, damage: 58 }
    - { cost: 220, range: 155, cooldown: 42, damage: 120 }
  branches:
    hornets:
      name: Hornets
      description: Three small rockets at three creeps.
      cost: 430
      range: 155
      cooldown: 42
      damage: 95
      weapon: { targets: 3 }
    skybreaker:
      name: Skybreaker
      description: Owns the sky over most of the map, and ignores the ground.
      cost: 300
      range: 260
      cooldown: 40
      damage: 475
      weapon: { hits: air, speed: 380, splash: [{ radius: 44, share: 0.6 }] }

beam:
  name: Lens
  description: Holds one creep in a ray that slows it and burns ever hotter. Shields blunt it.
  look: beam
  targeting: strongest
  weapon: { kind: beam, look: beam, attack: spell, element: light, ramp: { step: 0.05, most: 1 } }
  abilities:
    - { name: Drag, on: damage, effects: [{ do: buff, buff: drag }] }
  levels:
    - { cost: 110, range: 90, cooldown: 6, damage: 3 }
    - { cost: 130, range: 96, cooldown: 6, damage: 7.5 }
    - { cost: 220, range: 104, cooldown: 6, damage: 18 }
  branches:
    sunray:
      name: Sunray
      description: Given time, it melts anything.
      cost: 460
      range: 115
      cooldown: 6
      damage: 26
      weapon: { look: sunray, ramp: { step: 0.08, most: 2.5 } }
    tether:
      name: Tether
      description: Drags its target to a crawl, with all around it.
      cost: 380
      range: 110
      cooldown: 6
      damage: 28
      weapon: { splash: [{ radius: 28, share: 0.4 }] }
      abilities:
        - { name: Drag, on: damage, effects: [{ do: buff, buff: tether }] }

sniper:
  name: Ballista
  description: Slow, heavy bolts from very far. Punches through shields, and picks off the strongest.
  look: ballista
  targeting: strongest
  weapon:
    kind: bullet
    look: spear
    attack: pierce
    speed: 800
    turn: 12
    critChance: { base: 0.1, perRank: 0.01 }
    critMultiplier: 2
  levels:
    - { cost: 120, range: 165, cooldown: 84, damage: 34 }
    - { cost: 140, range: 180, cooldown: 80, damage: 80 }
    - { cost: 240, range: 195, cooldown: 76, damage: 160 }
  branches:
    deadeye:
      name: Deadeye
      description: Hunts champions and bosses from half a map away.
      cost: 470
      range: 270
      cooldown: 76
      damage: 245
      modifiers:
        - { stat: damage, amount: 0.5, against: [champion, boss] }
        - { stat: critMultiplier, amount: 1 }
    sunderer:
      name: Sunderer
      description: Harpoons that tear armour off for every other tower.
      cost: 440
      range: 195
      cooldown: 52
      damage: 190
      weapon: { attack: blast }
      abilities:
        - { name: Sunder, on: damage, effects: [{ do: buff, buff: sunder }] }

thorn:
  name: Thornspitter
  description: Darts that make creeps bleed past any shield, and open them to spells.
  look: thorn
  weapon: { kind: bullet, look: dart, attack: pierce, speed: 380 }
  abilities:
    - name: Bleed
      on: damage
      chance: { base: 0.25, perRank: 0.01 }
      effects: [{ do: buff, buff: bleed }]
  levels:
    - { cost: 80, range: 95, cooldown: 12, damage: 4 }
    - { cost: 100, range: 102, cooldown: 11, damage: 9 }
    - { cost: 180, range: 110, cooldown: 10, damage: 18 }
  branches:
    plague:
      name: Plague Pod
      description: Each dart bursts into spores that sicken all around.
      cost: 380
      range: 112
      cooldown: 14
      damage: 47
      abilities:
        - { name: Spores, on: damage, every: 1.5, effects: [{ do: buff, buff: plague, to: creeps, radius: 36 }] }
    bloodrose:
      name: Bloodrose
      description: Three darts at a time, so that a whole wave bleeds.
      cost: 380
      range: 120
      cooldown: 10
      damage: 15
      weapon: { targets: 3 }

crypt:
  name: Crypt
  description: Frightens creeps, and now and then takes one outright, however tough it is.
  look: crypt
  targeting: strongest
  weapon: { kind: missile, look: skull, attack: spell, speed: 200 }
  abilities:
    - name: Dread
      on: attack
      chance: { base: 0.15, perRank: 0.0015 }
      chanceAgainst: { boss: { base: 0.1, perRank: 0.001 } }
      effects: [{ do: buff, buff: dread }]
    - name: Reap
      on: damage
      when: { size: [mass, normal, air] }
      chance: [0.015, 0.03, 0.05, 0.05]
      effects: [{ do: kill }]
  levels:
    - { cost: 100, range: 100, cooldown: 30, damage: 16 }
    - { cost: 130, range: 106, cooldown: 28, damage: 32 }
    - { cost: 220, range: 112, cooldown: 26, damage: 62 }
  branches:
    reaper:
      name: Reaper
      description: Swings twice as often, and takes a coin for each soul.
      cost: 450
      range: 118
      cooldown: 17
      damage: 60
      abilities:
        - { name: Reap, on: damage, when: { size: [mass, normal, air] }, chance: 0.07, effects: [{ do: kill }] }
        - { name: Ferry fee, on: kill, effects: [{ do: gold, amount: 1 }] }
    haunt:
      name: Haunt
      description: Curses all around it, so that spells bite deeper.
      cost: 380
      range: 118
      cooldown: 26
      damage: 90
      abilities:
        - { name: Curse, on: aura, effects: [{ do: buff, buff: curse, to: creeps }] }

drum:
  name: War Drum
  description: Makes the towers around it attack faster. Best in the middle of a team's finest.
  look: drum
  abilities:
    - { name: Drumbeat, on: aura, effects: [{ do: buff, buff: haste, to: towers }] }
  levels:
    - { cost: 100, range: 65 }
    - { cost: 130, range: 70 }
    - { cost: 200, range: 75 }
  branches:
    warlord:
      name: Warlord
      description: Its neighbours also hit harder, and more often where it hurts.
      cost: 420
      range: 75
      abilities:
        - { name: War cry, on: aura, effects: [{ do: buff, buff: might, to: towers }] }
    lookout:
      name: Lookout
      description: Reaches more towers, and lets them see further.
      cost: 300
      range: 100
      abilities:
        - { name: Keen eyes, on: aura, effects: [{ do: buff, buff: farsight, to: towers }] }

mine:
  name: Gold Mine
  description: Pays its owner steadily. Each one that the team has makes the next dearer.
  look: mine
  priceRise: 0.5
  abilities:
    - { name: Dig, on: periodic, every: 10, effects: [{ do: gold, amount: [4, 10, 20] }] }
  levels:
    - { cost: 110 }
    - { cost: 140 }
    - { cost: 200 }
  branches:
    mint:
      name: Mint
      description: Strikes coins of its own, for its owner.
      cost: 280
      abilities:
        - { name: Dig, on: periodic, every: 10, effects: [{ do: gold, amount: 38 }] }
    tollhouse:
      name: Tollhouse
      description: Creeps that die near it pay the whole team more.
      cost: 220
      range: 130
      abilities:
        - { name: Toll, on: aura, effects: [{ do: buff, buff: toll, to: creeps }] }

wall:
  name: Palisade
  description: A cheap block for mazes, which pricks each creep that brushes past.
  look: wall
  abilities:
    - name: Spikes
      on: enter
      when: { size: [mass, normal, champion, boss] }
      effects: [{ do: damage, amount: [1, 6, 16], attack: plain }]
  levels:
    - { cost: 10, range: 44 }
    - { cost: 30, range: 44 }
    - { cost: 50, range: 44 }
  branches:
    brambles:
      name: Brambles
      description: Snags all that walk past.
      cost: 90
      range: 62
      abilities:
        - { name: Snare, on: aura, effects: [{ do: buff, buff: snare, to: creeps, hits: ground }] }
    kegs:
      name: Powder Kegs
      description: Blows up beside a passing crowd, and is soon stocked again.
      cost: 170
      range: 44
      abilities:
        - name: Keg
          on: enter
          every: 4
          when: { size: [mass, normal, champion, boss] }
          effects: [{ do: damage, amount: 300, attack: blast, to: creeps, radius: 44, hits: ground }]

barracks:
  name: Barracks
  description: Soldiers who stop creeps on the road, so that other towers have time. They fall, and come back.
  look: barracks
  weapon: { kind: melee, look: spear, hits: ground, element: steel }
  squad: { look: [militia, footman], count: [2, 3], hp: [45, 70, 110], returns: 10 }
  abilities:
    - { name: Drill, on: rank, effects: [{ do: heal, share: 1, to: allies }] }
  levels:
    - { cost: 90, range: 95, cooldown: 30, damage: 6 }
    - { cost: 110, range: 100, cooldown: 28, damage: 11 }
    - { cost: 190, range: 110, cooldown: 26, damage: 23 }
  branches:
    paladins:
      name: Paladins
      description: They hold for long, and mend all who fight beside them.
      cost: 380
      range: 120
      cooldown: 26
      damage: 41
      weapon: { element: light }
      squad: { look: paladin, hp: 240 }
      abilities:
        - { name: Prayer, on: periodic, every: 4, effects: [{ do: heal, share: 0.12, to: allies }] }
    berserkers:
      name: Berserkers
      description: They swing at whole crowds, and every fifth blow is a terrible one.
      cost: 400
      range: 120
      cooldown: 20
      damage: 48
      weapon: { element: force, splash: [{ radius: 22, share: 0.5 }] }
      squad: { look: berserker, hp: 130, returns: 7 }
      abilities:
        - { name: Frenzy, on: attack, count: 5, effects: [{ do: damage, ofAttack: 2, attack: plain }] }

trapper:
  name: Trapper
  description: Lays traps on the road while it is quiet. They catch hidden creeps too.
  look: trapper
  weapon: { kind: trap, look: spikes, hits: ground, targets: [3, 4, 5] }
  levels:
    - { cost: 80, range: 80, cooldown: 75, damage: 36 }
    - { cost: 100, range: 85, cooldown: 70, damage: 85 }
    - { cost: 190, range: 90, cooldown: 62, damage: 175 }
  branches:
    jaws:
      name: Bear Traps
      description: They hold what they catch, and it bleeds.
      cost: 380
      range: 95
      cooldown: 52
      damage: 275
      weapon: { look: jaws, element: steel }
      abilities:
        - name: Snap
          on: damage
          chanceAgainst: { boss: 0.25 }
          effects: [{ do: stun, seconds: 1.2 }, { do: buff, buff: bleed, strength: 0.6, seconds: 4 }]
    powder:
      name: Powder Mines
      description: Each takes a crowd with it.
      cost: 420
      range: 95
      cooldown: 66
      damage: 325
      weapon: { look: landmine, attack: blast, element: blast, splash: [{ radius: 38, share: 0.6 }] }

scorpion:
  name: Scorpion
  description: A long bolt that goes through a whole file. Best at the end of a straight road, and blind close by.
  look: scorpion
  weapon:
    { kind: bullet, look: lance, attack: pierce, element: steel, hits: ground, speed: 520, turn: 20, pierce: [3, 4, 5], minRange: 40 }
  levels:
    - { cost: 110, range: 135, cooldown: 54, damage: 22 }
    - { cost: 130, range: 145, cooldown: 51, damage: 45 }
    - { cost: 220, range: 155, cooldown: 48, damage: 90 }
  branches:
    railgun:
      name: Railgun
      description: A flash along the whole line, through armour and through the air.
      cost: 460
      range: 190
      cooldown: 60
      damage: 215
      weapon: { kind: laser, look: rail, attack: spell, element: shock, hits: both, shown: 8, pierce: 12 }
    dragon:
      name: Dragon's Breath
      description: A wave of flame at close range. Each one makes the burns worse.
      cost: 430
      range: 105
      cooldown: 26
      damage: 66
      weapon: { look: flamewave, attack: flame, element: fire, speed: 260, pierce: 10, minRange: 0 }
      abilities:
        - { name: Scorch, on: damage, effects: [{ do: buff, buff: scorch }] }

lantern:
  name: Lantern
  description: Shows hidden creeps to every tower, and stings with light.
  look: lantern
  weapon: { kind: laser, look: holy, attack: spell, element: light, shown: 5 }
  abilities:
    - { name: Lamplight, on: aura, effects: [{ do: buff, buff: revealed, to: creeps }] }
    - { name: Flare, on: create, effects: [{ do: buff, buff: revealed, seconds: 5, to: creeps, radius: 300 }] }
  levels:
    - { cost: 70, range: 110, cooldown: 30, damage: 7 }
    - { cost: 90, range: 125, cooldown: 28, damage: 17 }
    - { cost: 160, range: 140, cooldown: 26, damage: 38 }
  branches:
    lighthouse:
      name: Lighthouse
      description: Sees across half the map, and marks a creep for the kill.
      cost: 360
      range: 220
      cooldown: 26
      damage: 70
      abilities:
        - { name: Glare, on: damage, every: 4, effects: [{ do: buff, buff: marked, seconds: 3 }] }
    windmill:
      name: Windmill
      description: Its gusts blow creeps back down the road.
      cost: 400
      range: 115
      cooldown: 60
      damage: 70
      weapon: { kind: bullet, look: gust, element: wind, speed: 260, splash: [{ radius: 26, share: 0.6 }] }
      abilities:
        - { name: Gust, on: damage, effects: [{ do: push, distance: 18 }] }
