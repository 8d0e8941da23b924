# yaml-language-server: $schema=../creeps.schema.json
ground:
  name: Goblin
  description: Comes in numbers and keeps to the road.
  look: goblin
  hp: 5
  bounty: 1
  shield: 0.1
  speed: 20
  endless: { count: 20, interval: 0.9, weight: 100, growth: 0 }

fast:
  name: Wolf
  description: Twice as fast as a goblin.
  look: wolf
  hp: 5
  bounty: 1.2
  shield: 0.1
  speed: 40
  endless: { count: 20, interval: 0.7, weight: 20, growth: 0 }

flying:
  name: Bat
  description: Flies straight from the entry to the keep.
  look: bat
  size: air
  hp: 5
  bounty: 1.3
  shield: 0.1
  speed: 20
  endless: { count: 15, interval: 1.1, weight: 20, growth: 1 }

boss:
  name: Ogre
  description: Slow and alone, and shrugs off light hits.
  look: ogre
  size: boss
  hp: 100
  bounty: 30
  shield: 2
  speed: 15
  endless: { count: 1, weight: 0, growth: 1 }
