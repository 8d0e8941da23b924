# yaml-language-server: $schema=../buffs.schema.json
# On creeps, from towers.
chill: { name: Chilled, look: chill, seconds: 1, group: slow, modifiers: [{ stat: moveSpeed, amount: -0.5 }] }
drag: { name: Dragged, look: drag, seconds: 0.4, group: slow, modifiers: [{ stat: moveSpeed, amount: -0.25 }] }
tether: { name: Tethered, look: tether, seconds: 0.4, group: slow, modifiers: [{ stat: moveSpeed, amount: -0.45 }] }
dread: { name: Dread, look: dread, seconds: 5, modifiers: [{ stat: moveSpeed, amount: -0.15 }] }
snare: { name: Snared, look: snare, modifiers: [{ stat: moveSpeed, amount: -0.35 }] }
brittle: { name: Brittle, look: brittle, seconds: 2, group: exposed, modifiers: [{ stat: armour, amount: -0.2 }] }
sunder: { name: Sundered, look: sunder, seconds: 6, group: exposed, modifiers: [{ stat: armour, amount: -0.3 }] }
curse: { name: Cursed, look: curse, modifiers: [{ stat: spellDamageTaken, amount: 0.35 }] }
toll: { name: Tolled, look: toll, modifiers: [{ stat: bounty, amount: 0.25 }] }

bleed:
  name: Bleeding
  look: bleed
  seconds: 6
  modifiers: [{ stat: spellDamageTaken, amount: { base: 0.02, perRank: 0.01 } }]
  periodic: { every: 1, effects: [{ do: damage, amount: [6, 17, 36, 58] }] }

burn:
  name: Burning
  look: burn
  seconds: 4
  periodic: { every: 0.5, effects: [{ do: damage, amount: { base: 18, perRank: 0.4 }, attack: flame }] }

plague:
  name: Plagued
  look: plague
  seconds: 5
  periodic: { every: 1, effects: [{ do: damage, amount: { base: 26, perRank: 0.5 }, attack: plain }] }

# On towers, from towers.
haste: { name: Drumbeat, look: haste, modifiers: [{ stat: attackSpeed, amount: [0.14, 0.24, 0.35] }] }
farsight: { name: Farsight, look: farsight, modifiers: [{ stat: range, amount: 0.2 }] }
might:
  name: Might
  look: might
  modifiers: [{ stat: damage, amount: 0.2 }, { stat: critChance, amount: 0.08 }]

# On creeps, from themselves.
sprint: { name: Charging, look: sprint, seconds: 1.5, modifiers: [{ stat: moveSpeed, amount: 1.3 }] }
rage: { name: Enraged, look: rage, seconds: 2, modifiers: [{ stat: moveSpeed, amount: 0.45 }] }
bark: { name: Ironbark, look: bark, seconds: 4, modifiers: [{ stat: armour, amount: 0.6 }] }

scorch:
  name: Scorched
  look: scorched
  seconds: 3
  stacks: 4
  periodic: { every: 1, effects: [{ do: damage, amount: 12, attack: flame, critChance: 0.1, critMultiplier: 3 }] }
revealed: { name: Revealed, look: revealed, seconds: 2, reveals: true }

# Conditions. One power leaves each, and a blow of the right element sets it off.
oiled:
  name: Oiled
  look: oiled
  seconds: 6
  modifiers: [{ stat: moveSpeed, amount: -0.35 }]
  abilities:
    - name: Wildfire
      on: struck
      combination: true
      when: { element: [fire] }
      effects: [{ do: damage, amount: { base: 8, perRank: 2 }, attack: flame }, { do: buff, buff: ablaze }]
ablaze:
  name: Ablaze
  look: ablaze
  seconds: 3
  periodic: { every: 0.5, effects: [{ do: damage, amount: { base: 1.5, perRank: 0.375 }, attack: flame }] }

soaked:
  name: Soaked
  look: soaked
  seconds: 6
  modifiers: [{ stat: moveSpeed, amount: -0.15 }]
  abilities:
    - name: Conduction
      on: struck
      combination: true
      when: { element: [shock] }
      effects: [{ do: damage, amount: { base: 4, perRank: 1 }, to: creeps, radius: 45, most: 3 }, { do: stun, seconds: 0.5 }]
    - name: Flash Freeze
      on: struck
      combination: true
      when: { element: [frost] }
      effects: [{ do: stun, seconds: 2 }, { do: buff, buff: frozen, seconds: 2 }]

frozen:
  name: Frozen
  look: frozen
  seconds: 3
  abilities:
    - name: Shatter
      on: struck
      combination: true
      when: { element: [force] }
      effects: [{ do: damage, amount: { base: 17, perRank: 4.25 }, attack: plain }]
    - name: Prism
      on: struck
      combination: true
      when: { element: [light] }
      effects: [{ do: damage, amount: { base: 4, perRank: 1 }, to: creeps, radius: 60, most: 3 }]

huddled:
  name: Huddled
  look: huddled
  seconds: 5
  modifiers: [{ stat: moveSpeed, amount: -0.4 }, { stat: armour, amount: -0.2 }]
  abilities:
    - name: Powder Keg
      on: struck
      combination: true
      when: { element: [blast] }
      effects: [{ do: damage, amount: { base: 14, perRank: 3.5 }, attack: blast }]

smouldering:
  name: Smouldering
  look: smouldering
  seconds: 5
  modifiers: [{ stat: armour, amount: -0.2 }]
  periodic: { every: 1, effects: [{ do: damage, amount: { base: 2, perRank: 0.5 }, attack: flame }] }
  abilities:
    - name: Firestorm
      on: struck
      combination: true
      when: { element: [wind] }
      effects: [{ do: damage, amount: { base: 5, perRank: 1.25 }, attack: flame, to: creeps, radius: 40, most: 3 }]

marked:
  name: Marked
  look: marked
  seconds: 8
  reveals: true
  modifiers: [{ stat: armour, amount: -0.25 }]
  abilities:
    - name: Sunspot
      on: struck
      combination: true
      when: { element: [light] }
      effects: [{ do: damage, amount: { base: 12, perRank: 3 } }]

hallowed:
  name: Hallowed
  look: hallowed
  seconds: 4
  modifiers: [{ stat: spellDamageTaken, amount: 0.25 }, { stat: moveSpeed, amount: -0.25 }]
  abilities:
    - name: Blessed Steel
      on: struck
      combination: true
      when: { element: [steel] }
      effects: [{ do: damage, amount: { base: 4, perRank: 1 } }]

magnetised:
  name: Magnetised
  look: magnetised
  seconds: 4
  modifiers: [{ stat: armour, amount: -0.15 }]
  abilities:
    - name: Shrapnel
      on: struck
      combination: true
      when: { element: [steel] }
      effects: [{ do: damage, amount: { base: 2, perRank: 0.5 }, attack: pierce, to: creeps, radius: 40, most: 3 }]

# From heroes, on towers and allies.
favour: { name: Favoured, look: favour, modifiers: [{ stat: damage, amount: 0.25 }] }
overclock: { name: Overclocked, look: overclock, seconds: 8, modifiers: [{ stat: attackSpeed, amount: 0.7 }] }
guard: { name: Guarded, look: guard, seconds: 2, modifiers: [{ stat: armour, amount: 0.5 }] }

# From boons.
rime:
  name: Rimed
  look: rime
  seconds: 2
  abilities:
    - { name: Ice burst, on: death, effects: [{ do: damage, amount: [20, 45, 90, 160], element: frost, to: creeps, radius: 36 }] }

# On creeps, from creeps.
march: { name: Hurried, look: hurried, modifiers: [{ stat: moveSpeed, amount: 0.3 }] }
ward:
  name: Warded
  look: ward
  seconds: 12
  modifiers: [{ stat: armour, amount: 0.6 }, { stat: spellDamageTaken, amount: -0.6 }]
cracked: { name: Cracked, look: cracked, seconds: 6, stacks: 5, modifiers: [{ stat: armour, amount: -0.1 }] }

# From the campaign's bosses.
gallop: { name: Galloping, look: gallop, seconds: 3, modifiers: [{ stat: moveSpeed, amount: 1.6 }] }
wallow: { name: Wallowing, look: mint, seconds: 5, periodic: { every: 1, effects: [{ do: heal, share: 0.015 }] } }
befogged: { name: Befogged, look: fog, modifiers: [{ stat: range, amount: -0.25 }] }
numb: { name: Numb, look: numb, modifiers: [{ stat: attackSpeed, amount: -0.3 }] }
