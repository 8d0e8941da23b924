# yaml-language-server: $schema=../../../../shared/packs/pack.schema.json
name: Stress
description: The scenes of the benchmark. It is not meant to be won or lost.

pacing: { kind: cleared, seconds: 5 }
teamHp: [1, 1, 1, 1, 1, 1, 1]

modes:
  normal: { name: Normal, gold: 1000000, lives: 1000000000 }
