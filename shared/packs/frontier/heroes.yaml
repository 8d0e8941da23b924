# yaml-language-server: $schema=../heroes.schema.json
# A hero's own blows fall behind the creeps, so that towers carry the late waves. Its powers keep pace.
knight:
  name: Brenna
  job: Holds the road
  description: Stops three creeps at once, swings at them all, and is slow to fall.
  look: knight
  hp: 260
  speed: 80
  range: 48
  cooldown: 24
  damage: 16
  blocks: 3
  weapon: { kind: melee, look: spear, hits: ground, element: force, splash: [{ radius: 24, share: 0.5 }] }
  modifiers: [{ stat: damage, amount: { perRank: 0.18 } }]
  abilities:
    - name: Favour
      on: aura
      effects: [{ do: buff, buff: favour, to: towers, radius: 105, families: [barracks, cannon, archer] }]
  powers: [challenge, earthshaker]

falconer:
  name: Kestrel
  job: Hunts flyers
  description: A long bow, and a hawk that sees what is hidden.
  look: falconer
  hp: 110
  speed: 105
  range: 125
  cooldown: 20
  damage: 5
  weapon: { kind: bullet, look: arrow, attack: pierce, element: steel, speed: 480 }
  modifiers: [{ stat: damage, amount: { perRank: 0.11 } }, { stat: damage, amount: 0.8, against: [air] }]
  abilities:
    - name: Favour
      on: aura
      effects: [{ do: buff, buff: favour, to: towers, radius: 90, families: [archer, missile, sniper] }]
    - { name: Hawk, on: aura, effects: [{ do: buff, buff: revealed, to: creeps }] }
  powers: [mark, arrows]

healer:
  name: Sister Wren
  job: Keeps the line standing
  description: Mends heroes and soldiers, and her light burns the wicked.
  look: healer
  hp: 130
  speed: 90
  range: 100
  cooldown: 28
  damage: 9
  weapon: { kind: laser, look: holy, attack: spell, element: light, shown: 6 }
  modifiers: [{ stat: damage, amount: { perRank: 0.11 } }]
  abilities:
    - name: Favour
      on: aura
      effects: [{ do: buff, buff: favour, to: towers, radius: 90, families: [barracks, lantern, beam] }]
    - { name: Mend, on: periodic, every: 2, effects: [{ do: heal, share: 0.1, to: allies }] }
  powers: [sanctuary, dawn]

engineer:
  name: Tock
  job: Strengthens towers
  description: Every tower near him works faster, and his wrench is no toy.
  look: engineer
  hp: 180
  speed: 85
  range: 42
  cooldown: 26
  damage: 14
  weapon: { kind: melee, look: spear, hits: ground }
  modifiers: [{ stat: damage, amount: { perRank: 0.15 } }]
  abilities:
    - name: Favour
      on: aura
      effects: [{ do: buff, buff: favour, to: towers, radius: 90, families: [trapper, glaive, scorpion] }]
    - { name: Tune-up, on: aura, effects: [{ do: buff, buff: haste, strength: 1.7, to: towers, radius: 80 }] }
  powers: [oil, overclock]

pyromancer:
  name: Cinder
  job: Burns crowds
  description: Her fireballs burst, and what they miss her meteor finds.
  look: pyromancer
  hp: 110
  speed: 90
  range: 100
  cooldown: 34
  damage: 7
  weapon: { kind: bullet, look: fireball, attack: flame, element: fire, speed: 320, splash: [{ radius: 28, share: 0.6 }] }
  modifiers: [{ stat: damage, amount: { perRank: 0.11 } }]
  abilities:
    - name: Favour
      on: aura
      effects: [{ do: buff, buff: favour, to: towers, radius: 90, families: [fire, cannon, crypt] }]
  powers: [meteor, embers]

frostwitch:
  name: Yrsa
  job: Slows the wave
  description: All that she hits is chilled.
  look: frostwitch
  hp: 110
  speed: 90
  range: 100
  cooldown: 26
  damage: 4
  weapon: { kind: bullet, look: frost, element: frost, speed: 380, targets: 2 }
  modifiers: [{ stat: damage, amount: { perRank: 0.11 } }]
  abilities:
    - name: Favour
      on: aura
      effects: [{ do: buff, buff: favour, to: towers, radius: 90, families: [ice, beam, thorn] }]
    - { name: Chill, on: damage, effects: [{ do: buff, buff: chill }] }
  powers: [freeze, hail]

tidecaller:
  name: Marlin
  job: Sends creeps back
  description: Every third wave that he throws washes a creep back down the road.
  look: tidecaller
  hp: 140
  speed: 90
  range: 95
  cooldown: 26
  damage: 7.5
  weapon: { kind: bullet, look: splash, speed: 300 }
  modifiers: [{ stat: damage, amount: { perRank: 0.11 } }]
  abilities:
    - name: Favour
      on: aura
      effects: [{ do: buff, buff: favour, to: towers, radius: 90, families: [lightning, ice, lantern] }]
    - { name: Undertow, on: attack, count: 3, effects: [{ do: push, distance: 24 }] }
  powers: [downpour, gale]

stormcaller:
  name: Volta
  job: Fells the biggest
  description: Her lightning seeks the strongest, and strikes champions and bosses hardest.
  look: stormcaller
  hp: 110
  speed: 100
  range: 110
  cooldown: 36
  damage: 12
  targeting: strongest
  weapon: { kind: laser, look: bolt, attack: spell, element: shock, shown: 6 }
  modifiers: [{ stat: damage, amount: { perRank: 0.11 } }, { stat: damage, amount: 0.6, against: [champion, boss] }]
  abilities:
    - name: Favour
      on: aura
      effects: [{ do: buff, buff: favour, to: towers, radius: 90, families: [lightning, sniper, scorpion] }]
  powers: [thunderbolt, lodestone]
