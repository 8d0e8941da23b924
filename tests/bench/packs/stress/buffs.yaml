# yaml-language-server: $schema=../../../../shared/packs/buffs.schema.json
chill: { name: Chilled, look: chill, seconds: 1, modifiers: [{ stat: moveSpeed, amount: -0.5 }] }
