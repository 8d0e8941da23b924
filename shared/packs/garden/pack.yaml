# yaml-language-server: $schema=../pack.schema.json
name: Garden
description: Five lanes of lawn. Grow energy, and keep the pests from the cottage.

currency: energy
income: { gold: 25, seconds: 6.5, first: 3 }
# The last wave's moles take a minute to cross the lawn. Holding them for longer earns nothing.
pacing: { kind: timer, seconds: 26, bonus: 10, earning: 60 }
growth: { linear: 0.2, compound: 0.1 }
teamHp: [1.25, 1.4, 1.5, 1.58, 1.64, 1.68, 1.7]

modes:
  normal: { name: Normal, gold: 50, lives: 3 }
