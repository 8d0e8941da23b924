# yaml-language-server: $schema=../pack.schema.json
name: Classic
description: Four towers, a road that is never the same twice, and waves without end.

pacing: { kind: timer, seconds: 30, bonus: 5 }
growth: { linear: 0.06, compound: 0.065 }
teamHp: [2, 3, 4, 4.9, 5.8, 6.6, 7.4]

modes:
  normal: { name: Normal, description: Room for a few mistakes., gold: 100, lives: 10 }
  hard: { name: Hard, description: Half the starting gold., gold: 50, lives: 10 }
  survival: { name: Survival, description: One leak ends it., gold: 100, lives: 1 }
