# yaml-language-server: $schema=../../../../shared/packs/creeps.schema.json
goblin: { name: Goblin, look: goblin, hp: 90, speed: 43, bounty: 1 }
ogre: { name: Ogre, look: ogre, hp: 1000000, speed: 40, bounty: 1 }
