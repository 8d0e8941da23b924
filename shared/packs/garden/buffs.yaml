# yaml-language-server: $schema=../buffs.schema.json
chill: { name: Chilled, look: mint, seconds: 2, modifiers: [{ stat: moveSpeed, amount: -0.5 }] }
rush: { name: Rushing, look: sprint, seconds: 3600, modifiers: [{ stat: moveSpeed, amount: 1.2 }] }
