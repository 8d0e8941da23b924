# yaml-language-server: $schema=../pack.schema.json
name: Frontier
description: Fourteen tower families against the wilds, on eight maps that each end with a boss.

pacing: { kind: cleared, seconds: 8, bonus: 6 }
leaksPay: true
growth: { linear: 0.1, compound: 0.05 }
teamHp: [1.95, 2.85, 3.7, 4.5, 5.3, 6.05, 6.8]
endlessGroups: 3

ranks:
  first: 6
  step: 2
  modifiers: [{ stat: damage, amount: { perRank: 0.015 } }]

damageTable:
  pierce: { light: 1.3, hide: 1, plate: 0.5 }
  blast: { light: 0.9, hide: 0.8, plate: 1.4 }
  flame: { light: 1, hide: 1.4, plate: 0.8 }

modes:
  easy: { name: Easy, description: For a first game., gold: 400, lives: 30, hp: 0.55 }
  normal: { name: Normal, description: Upgrade and combine to win., gold: 320, lives: 20 }
  hard: { name: Hard, description: Every tower has to count., gold: 300, lives: 10, hp: 1.4 }
  endless: { name: Endless, description: The waves go on after the boss., gold: 320, lives: 20, endless: true }
