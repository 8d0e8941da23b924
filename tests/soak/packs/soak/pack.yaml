name: Soak
description: Gold enough to build for ever, and a first wave that is lost within a second.
pacing: { kind: cleared, seconds: 5 }
modes:
  normal: { name: Normal, gold: 10000, lives: 1 }
