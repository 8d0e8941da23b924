# yaml-language-server: $schema=../creeps.schema.json
snail:
  name: Snail
  description: In no hurry.
  look: snail
  hp: 50
  speed: 9
  bounty: 5
  bite: { damage: 5 }

caterpillar:
  name: Caterpillar
  description: Eats its way through a wall in no time.
  look: caterpillar
  hp: 60
  speed: 12
  bounty: 8
  bite: { damage: 10, cooldown: 15 }

beetle:
  name: Beetle
  description: Its shell turns small seeds aside.
  look: beetle
  hp: 110
  speed: 9
  bounty: 15
  shield: 4
  bite: { damage: 10 }

rabbit:
  name: Rabbit
  description: Bolts as soon as it smells a plant, and never tires.
  look: rabbit
  hp: 45
  speed: 13
  bounty: 10
  bite: { damage: 8, cooldown: 20 }
  abilities:
    - { name: Appetite, on: periodic, every: 0.2, when: { towerWithin: 220 }, effects: [{ do: buff, buff: rush }] }

mole:
  name: Foreman Mole
  description: Digs up a whole bed in a few bites.
  look: mole
  size: boss
  hp: 600
  speed: 7
  bounty: 200
  lives: 3
  bite: { damage: 60 }
