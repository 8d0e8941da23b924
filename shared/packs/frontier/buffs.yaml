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
