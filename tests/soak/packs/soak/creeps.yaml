ant: { name: Ant, look: ant, hp: 1000, speed: 500, bounty: 1 }
