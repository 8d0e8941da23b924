# yaml-language-server: $schema=../pack.schema.json
name: Frontier
description: Fourteen tower families against the wilds, on eight maps that each end with a boss.

pacing: { kind: cleared, seconds: 8, bonus: 6 }
leaksPay: true
# Each map has its own `growth` and `teamHp`. A team needs more than its size in hit points, since it shares its slows
# and auras, and wastes less damage on each kill.
teamHpGrows: true
endlessGroups: 3

ranks:
  first: 6
  step: 2
  modifiers: [{ stat: damage, amount: { perRank: 0.015 } }]

damageTable:
  pierce: { light: 1.3, hide: 1, plate: 0.5 }
  blast: { light: 0.9, hide: 0.7, plate: 1.5 }
  flame: { light: 1, hide: 1.5, plate: 0.65 }

modes:
  easy: { name: Easy, description: For a first game., gold: 400, lives: 30, hp: 0.42 }
  normal: { name: Normal, description: Upgrade and combine to win., gold: 320, lives: 20 }
  hard: { name: Hard, description: Every tower has to count., gold: 300, lives: 10, hp: 1.5 }
  endless: { name: Endless, description: The waves go on after the boss., gold: 320, lives: 20, endless: true }
