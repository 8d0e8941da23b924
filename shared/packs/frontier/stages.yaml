# yaml-language-server: $schema=../stages.schema.json
# A group is written out where it first comes, as `&orcs`, and is `*orcs` from then on.
# `hp`, `growth`, `waveHp` and `teamEdge` are fitted to bot runs (docs/balance.md).

first-light:
  name: First Light
  description: Every beacon on the frontier has gone dark. Pip the lamplighter has one flame left, in a jam jar, and the kobolds want it.
  brings: Three towers and a hero
  region: greenmarch
  map: meadow
  mode: easy
  towers: [archer, cannon, ice]
  boonOffers: 1
  challenge: { name: Not one step, twists: [one-life], hp: 1.3 }
  modeChanges: { gold: 260, hp: 1.38 }
  mapChanges:
    growth: { linear: 0.2, compound: 0.06 }
    teamEdge: [1.1, 1.15, 1.2, 1.25, 1.3, 1.3, 1.35]
    notes:
      - { wave: 1, message: The keep sends a purse for each wave that you hold., reward: 60 }
      - { wave: 2, message: More of them. Meet them with your hero., reward: 60 }
      - { wave: 3, message: A crowd! Just the thing for a power., reward: 60 }
      - { wave: 4, message: Quick ones. A frost spire will slow them., reward: 60 }
      - { wave: 5, message: Two kinds at once. Cannons like a crowd., reward: 80 }
      - { wave: 6, message: Hold on. Pip is nearly at the keep., reward: 100 }
      - { wave: 7, message: Their champion. Give him all you have! }
    waves:
      - [{ creep: kobold, count: 8, interval: 1.5 }]
      - [{ creep: kobold, count: 14, interval: 1.1 }]
      - [{ creep: rat, count: 36, interval: 0.25 }]
      - [&foxes { creep: fox, count: 18, interval: 0.8 }]
      - [&kobolds { creep: kobold, count: 16, interval: 1.1 }, &rats { creep: rat, count: 44, interval: 0.3, hp: 1.2 }]
      - [*foxes, *kobolds]
      - [*kobolds, { creep: minotaur, delay: 4, hp: 2.5 }]

muster:
  name: The Muster
  description: "One beacon burns, and the farmhands come to it with pitchforks. Just in time: a giant has seen it too."
  brings: Soldiers
  region: greenmarch
  map: meadow
  mode: easy
  towers: [archer, cannon, ice, fire, sniper, barracks]
  boonOffers: 3
  challenge: { name: Pitchforks only, twists: [no-heroes], hp: 1.3 }
  modeChanges: { gold: 400, hp: 1.49 }
  mapChanges:
    growth: { linear: 0.06, compound: 0.12 }
    teamEdge: [1.1, 1.15, 1.2, 1.25, 1.3, 1.3, 1.35]
    notes: []
    waves:
      - [*kobolds]
      - [*foxes]
      - [&knights { creep: knight, count: 9, interval: 2 }]
      - [&orcs { creep: orc, count: 8, interval: 2.2, hp: 0.9 }, *rats]
      - [&crows { creep: crow, count: 14, interval: 1.2, hp: 0.7 }, *foxes]
      - [*knights, *kobolds]
      - [&minotaurs { creep: minotaur, count: 2, interval: 10 }, *foxes]
      - [*crows, *orcs]
      - [*knights, *rats, *foxes]
      - [*kobolds, *orcs, { creep: giant, delay: 6, hp: 1 }]
  waveHp: [1.3, 1.05, 0.7, 0.8, 1.05, 0.9, 1.2, 1.35, 0.7, 1.05]

good-fences:
  name: Good Fences
  description: The crows' trail crosses Nan's pasture, where there is no road at all. She lends you her fence posts.
  brings: A maze of your own
  region: greenmarch
  map: pasture
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall]
  boonOffers: 3
  challenge: { name: Set in stone, twists: [no-selling, swarm], hp: 1.3 }
  modeChanges: { gold: 450, hp: 1.82 }
  mapChanges:
    growth: { linear: 0.2, compound: 0.12 }
    teamEdge: [1.1, 1.15, 1.2, 1.25, 1.3, 1.3, 1.35]
    notes: []
    waves:
      - [*kobolds]
      - [*orcs]
      - [&boars { creep: boar, count: 11, interval: 1.6 }]
      - [*foxes, *rats]
      - [*crows]
      - [*boars, *kobolds]
      - [*knights, *foxes]
      - [*crows, *rats]
      - [*boars, *orcs]
      - [*minotaurs, *boars, *foxes]
  waveHp: [1.85, 1.05, 0.75, 0.45, 1.8, 1.25, 0.6, 1.25, 1.1, 1.05]

dry-bones:
  name: Dry Bones
  description: The king's carts went by way of the wells. So did some very old soldiers, still in their armour.
  brings: Storm coils
  region: sunreach
  stars: 7
  map: oasis
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning]
  boonOffers: 3
  challenge: { name: Grains of sand, twists: [swarm] }
  modeChanges: { gold: 450, hp: 3.4 }
  mapChanges:
    growth: { linear: 0.2, compound: 0.12 }
    teamEdge: [1.2, 1.3, 1.4, 1.45, 1.5, 1.6, 1.6]
    notes: []
    waves:
      - [*kobolds]
      - [&skeletons { creep: skeleton, count: 34, interval: 0.5, hp: 1.2 }]
      - [*foxes, *rats]
      - [*knights, &slingers { creep: slinger, count: 9, interval: 2 }]
      - [*crows, *skeletons]
      - [*boars, *orcs]
      - [*skeletons, *knights]
      - [*crows, *foxes]
      - [*minotaurs, *skeletons]
      - [*knights, *rats, *slingers]
      - [*skeletons, *knights, *minotaurs]
  waveHp: [1.4, 1.6, 0.7, 0.8, 0.9, 0.9, 1.05, 1.35, 1, 1.1, 1]

no-map-will-do:
  name: No Map Will Do
  description: The wind moves the road every night. Pip puts the map away, and follows the scorch marks.
  brings: A new road every time
  region: sunreach
  map: dunes
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn]
  boonOffers: 3
  challenge: { name: Buried treasure, twists: [war-chest] }
  modeChanges: { gold: 480, hp: 3.4 }
  mapChanges:
    growth: { linear: 0.18, compound: 0.12 }
    teamEdge: [1.2, 1.3, 1.4, 1.45, 1.5, 1.6, 1.6]
    notes: []
    waves:
      - [*foxes]
      - [*boars]
      - [&wardens { creep: warden, count: 9, interval: 2 }]
      - [*skeletons, *kobolds]
      - [&stalkers { creep: stalker, count: 10, interval: 1.6, hp: 0.9 }, *rats]
      - [*crows, *wardens]
      - [*knights, *slingers]
      - [*stalkers, *foxes]
      - [*wardens, *skeletons]
      - [*crows, *boars]
      - [*wardens, *orcs, *rats]
      - [*minotaurs, *wardens, *stalkers]
  waveHp: [1.55, 0.95, 0.75, 0.8, 1, 1.3, 1, 1.1, 1.1, 1.05, 1.05, 1]

passage-money:
  name: Passage Money
  description: No captain will carry a live flame for nothing. There is gold under the dunes, and golems on top of it.
  brings: Gold mines
  region: sunreach
  map: dunes
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine]
  boonOffers: 4
  challenge: { name: Gold rush, twists: [no-rest] }
  modeChanges: { gold: 560, hp: 3.4 }
  mapChanges:
    growth: { linear: 0.4, compound: 0.03 }
    teamEdge: [1.2, 1.3, 1.4, 1.45, 1.5, 1.6, 1.6]
    notes:
      - { wave: 1, message: A slow start. A mine dug now will pay for itself. }
    waves:
      - [*kobolds]
      - [*rats]
      - [*slingers]
      - [&golems { creep: golem, count: 8, interval: 2.3 }]
      - [*crows, *foxes]
      - [&crabs { creep: crystal, count: 8, interval: 2.2, hp: 0.9 }, *skeletons]
      - [*golems, *boars]
      - [&wyverns { creep: wyvern, count: 5, interval: 3.6, hp: 0.5 }, *stalkers]
      - [*wardens, *knights]
      - [*golems, *rats, *slingers]
      - [*crows, *crabs, *orcs]
      - [*minotaurs, *stalkers, *skeletons]
      - [*golems, *wardens, { creep: giant, delay: 6, hp: 1.3 }]
  waveHp: [2, 1.15, 1.55, 0.95, 0.85, 0.9, 1, 0.9, 0.95, 1.05, 1.1, 0.85, 0.95]

nobody-there:
  name: Nobody There
  description: The ship sets you down in the Mirewood. The road looks empty, yet something keeps blowing on the jar.
  brings: Hidden creeps
  region: mirewood
  stars: 16
  map: fen
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine, lantern]
  boonOffers: 4
  challenge: { name: Pea soup, twists: [all-hidden], hp: 1.3 }
  modeChanges: { gold: 560, hp: 1.97 }
  mapChanges:
    growth: { linear: 0.06, compound: 0.12 }
    teamEdge: [1.1, 1.15, 1.2, 1.25, 1.3, 1.3, 1.35]
    notes: []
    waves:
      - [*kobolds]
      - [*skeletons]
      - [&shades { creep: shade, count: 14, interval: 1.2, hp: 0.7 }]
      - [*boars, *rats]
      - [*crows, *orcs]
      - [*shades, *foxes]
      - [*wardens, *skeletons]
      - [*wyverns, *slingers]
      - [*shades, *knights]
      - [*crabs, *stalkers, *rats]
      - [*crows, *golems]
      - [*shades, *boars, *skeletons]
      - [*minotaurs, *shades, *wardens]
  waveHp: [1.15, 1.05, 0.9, 0.5, 1.2, 1.35, 0.7, 1.05, 1.05, 0.95, 1.55, 0.7, 1.15]

old-lamplighter:
  name: The Old Lamplighter
  description: The Lich kept these beacons once, and still resents the hours. Beat him, and he will tell Pip the way.
  brings: Crypts
  region: mirewood
  map: fen
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine, lantern, trapper, glaive, crypt]
  boonOffers: 4
  challenge: { name: The restless, twists: [no-rest, regrowth] }
  modeChanges: { gold: 640, hp: 3.2 }
  mapChanges:
    growth: { linear: 0.02, compound: 0.12 }
    teamEdge: [1.2, 1.3, 1.4, 1.45, 1.5, 1.6, 1.6]
    notes: []
    waves:
      - [*skeletons]
      - [&wraiths { creep: wraith, count: 11, interval: 1.6 }]
      - [*shades, *rats]
      - [*knights, *slingers]
      - [&moths { creep: moth, count: 14, interval: 1.2, hp: 0.5 }, &slimes { creep: slime, count: 10, interval: 1.8, hp: 0.9 }]
      - [*wraiths, *skeletons]
      - [&trolls { creep: troll, count: 7, interval: 2.6 }, &shamans { creep: shaman, count: 6, interval: 2.8, delay: 2 }]
      - [*wyverns, *wardens]
      - [*wraiths, *shades]
      - [*golems, *skeletons, *foxes]
      - [*crows, *moths, *crabs]
      - [*knights, *shamans, *wraiths]
      - [*stalkers, *shades, *slimes]
      - [*minotaurs, *trolls, *wraiths]
      - [*skeletons, *knights, { creep: lich, delay: 6, hp: 1.2 }]
  waveHp: [1.75, 1.35, 0.6, 1.1, 0.6, 1.05, 0.9, 0.85, 1.15, 1, 1.15, 0.9, 0.8, 0.85, 1.45]

drums-in-the-snow:
  name: Drums in the Snow
  description: The pass booms with drums, and the whole horde keeps step. Pip finds a pair of spoons, and answers.
  brings: War drums
  region: highfire
  stars: 26
  map: pass
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine, lantern, trapper, glaive, crypt, drum]
  boonOffers: 4
  challenge: { name: Forced march, twists: [no-rest, war-chest] }
  modeChanges: { gold: 660, hp: 3.4 }
  mapChanges:
    growth: { linear: 0.48, compound: 0.03 }
    teamEdge: [1.2, 1.3, 1.4, 1.45, 1.5, 1.6, 1.6]
    notes: []
    waves:
      - [*orcs]
      - [*kobolds, &drummers { creep: drummer, count: 5, interval: 3.5, delay: 2 }]
      - [*skeletons, *foxes]
      - [*crows, *wardens]
      - [*orcs, *drummers]
      - [*wraiths, *rats]
      - [*golems, *slingers]
      - [*wyverns, *boars]
      - [*knights, *drummers, *shamans]
      - [*shades, *crabs]
      - [*trolls, *stalkers, *skeletons]
      - [*crows, *slimes, *wardens]
      - [*wraiths, *golems, *drummers]
      - [*wyverns, *knights, *rats]
      - [*minotaurs, *trolls, *drummers]
  waveHp: [1.55, 0.9, 0.75, 1.15, 1.05, 1.1, 1.4, 0.7, 0.8, 1.45, 0.75, 1.05, 1.05, 0.9, 1]

thin-ice:
  name: Thin Ice
  description: Sappers, with powder kegs, on a glacier. Pip holds the jar very still.
  brings: Sappers
  region: highfire
  map: glacier
  mode: normal
  challenge: { name: Black ice, twists: [stampede, no-selling] }
  modeChanges: { gold: 720, hp: 3.3 }
  mapChanges:
    growth: { linear: 0.06, compound: 0.12 }
    teamEdge: [1.2, 1.3, 1.4, 1.45, 1.5, 1.6, 1.6]
    notes: []
    waves:
      - [*orcs]
      - [&sappers { creep: sapper, count: 10, interval: 1.8 }]
      - [*skeletons, *boars]
      - [*crows, *foxes]
      - [*sappers, *wardens]
      - [*wraiths, *slimes]
      - [&rams { creep: ram, count: 6, interval: 3.2, hp: 0.9 }, *rats]
      - [*wyverns, *trolls]
      - [*sappers, *knights, *drummers]
      - [*shades, *stalkers]
      - [*golems, *crabs, *shamans]
      - [*moths, *crows, *orcs]
      - [*sappers, *rams, *skeletons]
      - [*trolls, *wraiths, *foxes]
      - [*wyverns, *wardens, *slimes]
      - [*minotaurs, *sappers, *rams, *drummers]
  waveHp: [1.65, 2, 0.5, 0.8, 0.8, 0.45, 0.75, 0.95, 0.9, 1.6, 1, 1.8, 1.05, 1.15, 0.95, 1.05]

old-friends:
  name: Old Friends
  description: The volcano is out. A thousand beacon fires lie heaped round one cold egg, and old foes have come to guard it.
  brings: Three bosses at once
  region: highfire
  map: caldera
  mode: normal
  challenge: { name: Bare cupboards, twists: [variety, short-sight] }
  modeChanges: { gold: 760, hp: 3.4 }
  mapChanges:
    growth: { linear: 0.58, compound: 0.06 }
    teamEdge: [1.2, 1.3, 1.4, 1.45, 1.5, 1.6, 1.6]
    notes: []
    waves:
      - [*kobolds]
      - [*orcs, *foxes]
      - [*knights, *rats]
      - [*crows, *boars]
      - [*skeletons, *wardens]
      - [*golems, *stalkers]
      - [*shades, *slimes, *crabs]
      - [*trolls, *shamans, *slingers]
      - [*moths, *wraiths, *orcs]
      - [*rams, *drummers, *skeletons]
      - [*minotaurs, *sappers, *shades, *rats]
      - [*wyverns, *crows, *golems]
      - [*trolls, *wardens, *stalkers, *shamans]
      - [*orcs, *knights, { creep: giant, delay: 6, hp: 1.1 }, { creep: lich, delay: 12, hp: 0.9 }, { creep: treant, delay: 18, hp: 0.8 }]
  waveHp: [2, 1.45, 1.55, 1.35, 1.55, 0.9, 1.1, 0.9, 1.5, 0.8, 1.05, 1.1, 0.7, 0.5]
