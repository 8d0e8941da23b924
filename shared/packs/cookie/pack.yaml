# yaml-language-server: $schema=../pack.schema.json
name: Cookie
description: Bugs crawl to a cookie. Monsters would rather they did not.

pacing: { kind: cleared, seconds: 5, bonus: 10 }
growth: { linear: 0.3 }
# Twelve pads hold only so many monsters, however many players pay for them.
teamHp: [1.3, 1.45, 1.55, 1.6, 1.6, 1.6, 1.6]

modes:
  normal: { name: Normal, gold: 1000, lives: 5 }
