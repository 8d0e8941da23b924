# yaml-language-server: $schema=../pack.schema.json
name: Frontier
description: Eight heroes and eighteen tower families against the wilds, on twenty maps that each end with a boss.

pacing: { kind: cleared, seconds: 8, bonus: 6, haste: 8, earning: 50 }
leaksPay: true
# A seat adds a hero and a pair of hands, not a boardful of towers. Each map has its own `growth`.
teamIncome: [1.4, 1.75, 2.05, 2.3, 2.55, 2.8, 3]
# A full board is for upgrading.
crowding: { after: 36, rise: 0.07 }
endlessGroups: 3
terrain: { floodBuff: soaked }

ranks:
  first: 6
  step: 2
  top: 30
  modifiers: [{ stat: damage, amount: { perRank: 0.015 } }]

damageTable:
  pierce: { light: 1.3, hide: 1, plate: 0.5 }
  blast: { light: 0.9, hide: 0.7, plate: 1.5 }
  flame: { light: 1, hide: 1.5, plate: 0.6 }

modes:
  easy:
    name: Easy
    description: For a first game.
    gold: 400
    lives: 30
    hp: 0.37
    teamEdge: [0.9, 0.87, 0.85, 0.85, 0.85, 0.85, 0.85]
  normal:
    name: Normal
    description: Upgrade and combine to win.
    gold: 320
    lives: 20
    hp: 1.72
    firstTeamEdge: [0.73, 0.73, 0.73, 0.73, 0.73, 0.73, 0.73]
    teamEdge: [0.75, 0.78, 0.8, 0.85, 0.9, 0.95, 1]
  hard:
    name: Hard
    description: Every tower has to count.
    gold: 300
    lives: 10
    hp: 2.7
    firstTeamEdge: [1.08, 1.16, 1.22, 1.26, 1.29, 1.31, 1.32]
    teamEdge: [1.28, 1.66, 2.05, 2.52, 3, 3.48, 3.95]
  endless:
    name: Endless
    description: The waves go on after the boss.
    gold: 320
    lives: 20
    hp: 1.72
    firstTeamEdge: [0.73, 0.73, 0.73, 0.73, 0.73, 0.73, 0.73]
    teamEdge: [0.75, 0.78, 0.8, 0.85, 0.9, 0.95, 1]
    endless: true

# A day is a contest, so a team meets more than it does on normal.
daily:
  firstTeamEdge: [0.9, 0.95, 1, 1, 1, 1, 1]
  teamEdge: [1.1, 1.4, 1.7, 2, 2.3, 2.6, 2.9]

regions:
  greenmarch:
    name: Greenmarch
    description: Farms and woods behind the last keep.
  sunreach:
    name: Sunreach
    description: Dunes, wells and a long hot coast.
  mirewood:
    name: Mirewood
    description: Drowned roads under red leaves.
  highfire:
    name: Highfire
    description: Ice on the passes, and fire beyond them.
