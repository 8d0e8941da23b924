# yaml-language-server: $schema=../creeps.schema.json
ant: { name: Ant, look: ant, hp: 50, speed: 70, bounty: 15 }
ladybird: { name: Ladybird, look: ladybird, hp: 110, speed: 60, bounty: 30 }
roach: { name: Cockroach, look: roach, size: boss, hp: 500, speed: 45, bounty: 200 }
