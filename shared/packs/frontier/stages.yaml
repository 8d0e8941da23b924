# yaml-language-server: $schema=../stages.schema.json
# A group is written out where it first comes, as `&orcs`, and is `*orcs` from then on.
# `hp`, `growth`, `waveHp` and `teamEdge` are fitted to bot runs (docs/balance.md).
# A region's last wave names its routes, so that a team meets one strong boss, and not one from each lair.

first-light:
  name: First Light
  description: Every beacon on the frontier has gone dark. Pip the lamplighter has one flame left, in a jam jar, and the kobolds want it.
  brings: Three towers and a hero
  region: greenmarch
  map: meadow
  mode: easy
  towers: [archer, cannon, ice]
  boonOffers: 1
  challenge: { name: Not one step, twists: [one-life] }
  modeChanges: { gold: 260, hp: 1.29 }
  mapChanges:
    growth: { linear: 0.2, compound: 0.06 }
    teamEdge: [0.96, 0.95, 0.93, 0.92, 0.91, 0.91, 0.9]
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

millers-bridges:
  name: The Miller's Bridges
  description: The miller saw who took the beacon fires, and will tell you once the orcs are off her bridges.
  brings: Bridges
  region: greenmarch
  map: millbrook
  mode: easy
  towers: [archer, cannon, ice, fire]
  boonOffers: 2
  challenge: { name: Mill race, twists: [stampede], hp: 1.25 }
  modeChanges: { gold: 340, hp: 1.45 }
  mapChanges:
    growth: { linear: 0.14, compound: 0.12 }
    teamEdge: [0.93, 0.9, 0.87, 0.85, 0.84, 0.83, 0.82]
    notes: []
    waves:
      - [*kobolds]
      - [*foxes]
      - [&orcs { creep: orc, count: 8, interval: 2.2, hp: 0.9 }]
      - [*rats, *kobolds]
      - [*orcs, *foxes]
      - [*rats, *foxes]
      - [*orcs, *kobolds]
      - [&minotaurs { creep: minotaur, count: 2, interval: 10 }, *orcs, *rats]
  waveHp: [1.45, 1.15, 1.1, 0.45, 1.2, 1.15, 1.4, 0.9]

first-beacon:
  name: The First Beacon
  description: Crows took them, says the miller, coal by coal. Hold the hill while Pip climbs up to light its beacon again.
  brings: High ground
  region: greenmarch
  map: beacon-hill
  mode: easy
  towers: [archer, cannon, ice, fire, sniper]
  boonOffers: 2
  challenge: { name: Hill mist, twists: [short-sight], hp: 1.35 }
  modeChanges: { gold: 380, hp: 1.92 }
  mapChanges:
    growth: { linear: 0.08, compound: 0.12 }
    teamEdge: [1.02, 1.03, 1.03, 1.04, 1.04, 1.04, 1.05]
    notes: []
    waves:
      - [*kobolds]
      - [*orcs]
      - [&crows { creep: crow, count: 14, interval: 1.2, hp: 0.7 }]
      - [*foxes, *rats]
      - [*crows, *kobolds]
      - [*minotaurs, *foxes]
      - [*orcs, *rats]
      - [*crows, *foxes]
      - [*minotaurs, *orcs, *crows]
  waveHp: [1.5, 1, 0.95, 0.7, 0.9, 1.2, 1.15, 1, 1.1]

muster:
  name: The Muster
  description: "One beacon burns, and the farmhands come to it with pitchforks. Just in time: a giant has seen it too."
  brings: Soldiers
  region: greenmarch
  map: meadow
  mode: easy
  towers: [archer, cannon, ice, fire, sniper, barracks]
  boonOffers: 3
  challenge: { name: Pitchforks only, twists: [no-heroes], hp: 1.15 }
  modeChanges: { gold: 400, hp: 1.39 }
  mapChanges:
    growth: { linear: 0.06, compound: 0.12 }
    teamEdge: [1.08, 1.12, 1.15, 1.18, 1.2, 1.21, 1.23]
    notes: []
    waves:
      - [*kobolds]
      - [*foxes]
      - [&knights { creep: knight, count: 9, interval: 2 }]
      - [*orcs, *rats]
      - [*crows, *foxes]
      - [*knights, *kobolds]
      - [*minotaurs, *foxes]
      - [*crows, *orcs]
      - [*knights, *rats, *foxes]
      - [*kobolds, *orcs, { creep: giant, delay: 6, hp: 1 }]
  waveHp: [1.35, 1.1, 0.75, 0.75, 1.05, 0.9, 1.25, 1.35, 0.75, 1.1]

good-fences:
  name: Good Fences
  description: The crows' trail crosses Nan's pasture, where there is no road at all. She lends you her fence posts.
  brings: A maze of your own
  region: greenmarch
  map: pasture
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall]
  boonOffers: 3
  challenge: { name: Set in stone, twists: [no-selling, swarm], hp: 1.65 }
  modeChanges: { gold: 450, hp: 2 }
  mapChanges:
    growth: { linear: 0.2, compound: 0.12 }
    teamEdge: [1.13, 1.2, 1.25, 1.29, 1.33, 1.36, 1.38]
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
  waveHp: [1.75, 1.05, 0.75, 0.45, 1.8, 1.15, 0.6, 1.2, 1.1, 1.05]

kings-toll:
  name: The King's Toll
  description: King Snatch has been selling the beacon fires by the cartload. Knock him off his boar, and ask who is buying.
  ending: He never met the buyer, he sulks. The carts go south, and the pay comes back warm. Behind you, Greenmarch lights up hill by hill.
  brings: King Snatch
  region: greenmarch
  map: crossroads
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall]
  boonOffers: 3
  challenge: { name: The royal guard, twists: [brutes], hp: 1.35 }
  modeChanges: { gold: 450, hp: 1.73 }
  mapChanges:
    growth: { linear: 0.32, compound: 0.06 }
    teamEdge: [0.99, 0.99, 0.98, 0.98, 0.98, 0.98, 0.98]
    notes: []
    waves:
      - [*kobolds]
      - [*boars]
      - [&slingers { creep: slinger, count: 9, interval: 2 }]
      - [*foxes, *orcs]
      - [*crows, *kobolds]
      - [*knights, *slingers]
      - [*boars, *rats]
      - [*minotaurs, *slingers]
      - [*crows, *foxes]
      - [*knights, *orcs, *rats]
      - [{ <<: *boars, route: 1 }, { <<: *slingers, route: 1 }, { creep: snatch, delay: 6, hp: 1, route: 1 }]
  waveHp: [1.35, 0.55, 1.45, 0.9, 0.85, 1.15, 1.25, 1.1, 1.3, 0.95, 0.7]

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
  challenge: { name: Grains of sand, twists: [swarm], hp: 2.95 }
  modeChanges: { gold: 450, hp: 1.45 }
  mapChanges:
    growth: { linear: 0.2, compound: 0.12 }
    teamEdge: [1.1, 1.15, 1.19, 1.22, 1.25, 1.27, 1.29]
    notes: []
    waves:
      - [*kobolds]
      - [&skeletons { creep: skeleton, count: 34, interval: 0.5, hp: 1.2 }]
      - [*foxes, *rats]
      - [*knights, *slingers]
      - [*crows, *skeletons]
      - [*boars, *orcs]
      - [*skeletons, *knights]
      - [*crows, *foxes]
      - [*minotaurs, *skeletons]
      - [*knights, *rats, *slingers]
      - [*skeletons, *knights, *minotaurs]
  waveHp: [1.4, 1.6, 0.7, 0.8, 0.9, 0.9, 1.05, 1.35, 1, 0.95, 0.9]

no-map-will-do:
  name: No Map Will Do
  description: The wind moves the road every night. Pip puts the map away, and follows the scorch marks.
  brings: A new road every time
  region: sunreach
  map: dunes
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn]
  boonOffers: 3
  challenge: { name: Buried treasure, twists: [war-chest], hp: 2.95 }
  modeChanges: { gold: 480, hp: 1.87 }
  mapChanges:
    growth: { linear: 0.14, compound: 0.12 }
    teamEdge: [1.1, 1.15, 1.19, 1.22, 1.24, 1.27, 1.28]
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
  waveHp: [1.55, 1, 0.8, 0.6, 0.8, 1.15, 0.85, 1.25, 0.95, 1.15, 1.1, 1.15]

wings:
  name: Wings over the Mesa
  description: Wyverns meet the carts here, and fly the fires north. There is little room to build, but a fine view.
  brings: Building plots
  region: sunreach
  map: mesa
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile]
  boonOffers: 4
  challenge: { name: One of each, twists: [variety], hp: 1.65 }
  modeChanges: { gold: 500, hp: 2.07 }
  mapChanges:
    growth: { linear: 0.1, compound: 0.12 }
    teamEdge: [1.03, 1.05, 1.06, 1.07, 1.08, 1.08, 1.09]
    notes: []
    waves:
      - [*kobolds]
      - [*crows]
      - [*skeletons, *foxes]
      - [&wyverns { creep: wyvern, count: 5, interval: 3.6, hp: 0.5 }]
      - [*wardens, *boars]
      - [*crows, *stalkers]
      - [*knights, *rats]
      - [*wyverns, *orcs]
      - [*minotaurs, *slingers]
      - [*wardens, *skeletons, *crows]
      - [*stalkers, *knights, *foxes]
      - [*wyverns, *crows, *minotaurs]
  waveHp: [1.15, 1.8, 0.55, 0.9, 0.85, 1, 1.05, 1.05, 0.95, 1.05, 0.9, 1.2]

time-and-tide:
  name: Time and Tide
  description: The only road to the harbour is under water twice a day. Pip holds the jar overhead, and wades.
  brings: A road that floods
  region: sunreach
  map: tideway
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam]
  boonOffers: 4
  challenge: { name: Shell game, twists: [shelled], hp: 1.4 }
  modeChanges: { gold: 520, hp: 2.68 }
  mapChanges:
    growth: { linear: 0.06, compound: 0.12 }
    teamEdge: [0.92, 0.89, 0.86, 0.85, 0.83, 0.82, 0.81]
    floods: [2, 4, 6, 8, 10, 12]
    notes: []
    waves:
      - [*kobolds]
      - [*boars]
      - [*foxes, *rats]
      - [&crabs { creep: crystal, count: 8, interval: 2.2, hp: 0.9 }]
      - [*crows, *slingers]
      - [*skeletons, *knights]
      - [*stalkers, *crabs]
      - [*wyverns, *foxes]
      - [*wardens, *orcs]
      - [*crabs, *rats, *boars]
      - [*wyverns, *crows]
      - [*minotaurs, *stalkers, *skeletons]
      - [*crabs, *wardens, *minotaurs]
  waveHp: [1.85, 2.05, 0.85, 2.05, 0.7, 0.65, 1.4, 0.55, 1.35, 1.45, 0.6, 1.15, 1.05]

passage-money:
  name: Passage Money
  description: No captain will carry a live flame for nothing. There is gold under the dunes, and golems on top of it.
  brings: Gold mines
  region: sunreach
  map: dunes
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine]
  boonOffers: 4
  challenge: { name: Gold rush, twists: [no-rest], hp: 1.15 }
  modeChanges: { gold: 560, hp: 2.92 }
  mapChanges:
    growth: { linear: 0.4, compound: 0.03 }
    teamEdge: [1.03, 1.05, 1.06, 1.07, 1.08, 1.09, 1.09]
    notes:
      - { wave: 1, message: A slow start. A mine dug now will pay for itself. }
    waves:
      - [*kobolds]
      - [*rats]
      - [*slingers]
      - [&golems { creep: golem, count: 8, interval: 2.3 }]
      - [*crows, *foxes]
      - [*crabs, *skeletons]
      - [*golems, *boars]
      - [*wyverns, *stalkers]
      - [*wardens, *knights]
      - [*golems, *rats, *slingers]
      - [*crows, *crabs, *orcs]
      - [*minotaurs, *stalkers, *skeletons]
      - [*golems, *wardens, { creep: giant, delay: 6, hp: 1.3 }]
  waveHp: [2, 1.15, 1.55, 0.95, 0.85, 0.9, 1, 0.85, 0.95, 1.05, 1.1, 0.85, 0.95]

walking-lighthouse:
  name: The Walking Lighthouse
  description: Your ship cannot sail without the lighthouse, and the lighthouse has just stood up and walked off.
  ending: The crab settles for a boathouse. Pip lights the lamp, and the ship follows the wyverns north.
  brings: Old Barnacle
  region: sunreach
  map: harbour
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine]
  boonOffers: 4
  challenge: { name: All hands, twists: [age-of-heroes], hp: 1.05 }
  modeChanges: { gold: 560, hp: 3.55 }
  mapChanges:
    growth: { linear: 0.32, compound: 0.06 }
    teamEdge: [0.95, 0.93, 0.92, 0.91, 0.9, 0.89, 0.88]
    notes: []
    waves:
      - [*slingers]
      - [*crabs]
      - [*skeletons, *foxes]
      - [*crows, *kobolds]
      - [*wardens, *rats]
      - [*golems, *stalkers]
      - [*wyverns, *boars]
      - [*crabs, *knights]
      - [*minotaurs, *slingers]
      - [*skeletons, *golems, *foxes]
      - [*wyverns, *crows]
      - [*wardens, *stalkers, *rats]
      - [*minotaurs, *crabs, *knights]
      - [{ <<: *crabs, route: 1 }, { <<: *skeletons, route: 1 }, { creep: barnacle, delay: 6, hp: 0.85, route: 1 }]
  waveHp: [2, 1, 1.1, 0.9, 1.25, 1.2, 0.45, 1, 1.15, 1.45, 0.65, 1.55, 1.15, 0.7]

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
  challenge: { name: Pea soup, twists: [all-hidden], hp: 1.45 }
  modeChanges: { gold: 560, hp: 1.51 }
  mapChanges:
    growth: { linear: 0.08, compound: 0.12 }
    teamEdge: [0.92, 0.89, 0.86, 0.84, 0.83, 0.82, 0.81]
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
  waveHp: [1.4, 1.15, 0.6, 0.6, 1.25, 1.5, 0.7, 0.7, 1.15, 1.05, 1.45, 0.75, 1.2]

it-will-hold:
  name: It Will Hold
  description: The gatekeeper swears that his gate will stand against trolls. He is packing as he says it.
  brings: A gate that opens late
  region: mirewood
  map: old-gate
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine, lantern, trapper]
  boonOffers: 4
  challenge: { name: Troll blood, twists: [regrowth], hp: 1.95 }
  modeChanges: { gold: 580, hp: 1.78 }
  mapChanges:
    growth: { linear: 0.26, compound: 0.03 }
    teamEdge: [0.94, 0.91, 0.89, 0.88, 0.86, 0.85, 0.85]
    gates: [{ route: 2, wave: 8 }]
    notes: []
    waves:
      - [*orcs]
      - [&trolls { creep: troll, count: 7, interval: 2.6 }]
      - [*foxes, *rats]
      - [*shades, *kobolds]
      - [&shamans { creep: shaman, count: 6, interval: 2.8, delay: 2 }, *orcs]
      - [*crows, *wardens]
      - [*trolls, *slingers]
      - [*boars, *skeletons]
      - [*shades, *stalkers]
      - [*wyverns, *knights]
      - [*trolls, *shamans, *rats]
      - [*golems, *crabs, *foxes]
      - [*shades, *crows, *wardens]
      - [*minotaurs, *trolls, *shamans]
  waveHp: [1.45, 0.9, 1.05, 1.4, 1.2, 1.35, 1.1, 0.5, 0.9, 1, 0.8, 1, 0.95, 1.25]

windfall:
  name: Windfall
  description: The leaves are falling at midsummer. The cold comes from the north, say the trees, and the eldest blames you.
  brings: Glaives
  region: mirewood
  map: orchard
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine, lantern, trapper, glaive]
  boonOffers: 4
  challenge: { name: The old ways, twists: [three-families], hp: 1.3 }
  modeChanges: { gold: 600, hp: 1.79 }
  mapChanges:
    growth: { linear: 0.06, compound: 0.03 }
    teamEdge: [1.08, 1.12, 1.15, 1.18, 1.2, 1.22, 1.23]
    gates: [{ route: 2, wave: 9 }]
    notes: []
    waves:
      - [*boars]
      - [*rats]
      - [&slimes { creep: slime, count: 10, interval: 1.8, hp: 0.9 }]
      - [*foxes, *orcs]
      - [*crows, *rats]
      - [*trolls, *slimes]
      - [*skeletons, *shamans]
      - [*wyverns, *boars]
      - [*slimes, *rats]
      - [*stalkers, *knights]
      - [{ <<: *crows, route: 1 }, *trolls, *foxes]
      - [*slimes, *shamans, *skeletons]
      - [*minotaurs, *wardens, *rats]
      - [*boars, *slimes, { creep: treant, delay: 6, hp: 1.1 }]
  waveHp: [0.85, 1.7, 0.95, 1.35, 1.9, 1.35, 1.8, 0.95, 0.5, 1, 0.75, 0.7, 0.85, 1.35]

moths-to-a-flame:
  name: Moths to a Flame
  description: Pip's jar is the only light for miles, and every moth in the marsh has noticed.
  brings: Hidden flyers
  region: mirewood
  map: causeway
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine, lantern, trapper, glaive]
  boonOffers: 4
  challenge: { name: Witch lights, twists: [spellcraft], hp: 2.35 }
  modeChanges: { gold: 620, hp: 2.48 }
  mapChanges:
    growth: { linear: 0.58, compound: 0.03 }
    teamEdge: [1, 1, 1, 1, 1, 1, 1]
    floods: [1, 2, 3, 4, 6, 7, 9, 12]
    notes: []
    waves:
      - [*slimes]
      - [*trolls, *foxes]
      - [*shades, *skeletons]
      - [*crows]
      - [&moths { creep: moth, count: 14, interval: 1.2, hp: 0.5 }]
      - [*boars, *rats]
      - [*crabs, *orcs]
      - [*moths, *slingers]
      - [*knights, *shamans]
      - [*stalkers, *slimes, *shades]
      - [*moths, *crows]
      - [*wardens, *trolls, *rats]
      - [*wyverns, *shades]
      - [*minotaurs, *slimes, *shamans]
      - [*moths, *wyverns, *trolls]
  waveHp: [1.95, 1.65, 2, 1.1, 1.1, 1.6, 1.7, 1.1, 0.95, 0.75, 1.4, 1.15, 0.95, 0.55, 0.7]

old-lamplighter:
  name: The Old Lamplighter
  description: The Lich kept these beacons once, and still resents the hours. Beat him, and he will tell Pip the way.
  brings: Crypts
  region: mirewood
  map: fen
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine, lantern, trapper, glaive, crypt]
  boonOffers: 4
  challenge: { name: The restless, twists: [no-rest, regrowth], hp: 0.9 }
  modeChanges: { gold: 640, hp: 2.79 }
  mapChanges:
    growth: { linear: 0.02, compound: 0.12 }
    teamEdge: [1.1, 1.14, 1.18, 1.21, 1.23, 1.25, 1.27]
    notes: []
    waves:
      - [*skeletons]
      - [&wraiths { creep: wraith, count: 11, interval: 1.6 }]
      - [*shades, *rats]
      - [*knights, *slingers]
      - [*moths, *slimes]
      - [*wraiths, *skeletons]
      - [*trolls, *shamans]
      - [*wyverns, *wardens]
      - [*wraiths, *shades]
      - [*golems, *skeletons, *foxes]
      - [*crows, *moths, *crabs]
      - [*knights, *shamans, *wraiths]
      - [*stalkers, *shades, *slimes]
      - [*minotaurs, *trolls, *wraiths]
      - [*skeletons, *knights, { creep: lich, delay: 6, hp: 1.2 }]
  waveHp: [1.35, 1.6, 0.75, 1.3, 0.5, 1.25, 1.05, 0.55, 1.35, 1.2, 0.8, 1.05, 0.9, 1, 1.25]

heart-of-the-fog:
  name: The Heart of the Fog
  description: Mother Murk is paid to hide the road north. No one has ever seen her, and she means to keep it so.
  ending: In the lamplight she is only a toad in a hat. The fog lifts on a mountain that should be smoking, and is not.
  brings: Mother Murk
  region: mirewood
  map: heartwood
  mode: normal
  towers: [archer, cannon, ice, fire, sniper, barracks, wall, lightning, thorn, missile, beam, mine, lantern, trapper, glaive, crypt]
  challenge: { name: Blind man's buff, twists: [all-hidden, stampede], hp: 0.7 }
  modeChanges: { gold: 660, hp: 2.78 }
  mapChanges:
    growth: { linear: 0.22, compound: 0.06 }
    teamEdge: [1.2, 1.29, 1.37, 1.44, 1.5, 1.55, 1.59]
    notes: []
    waves:
      - [*boars]
      - [*slimes]
      - [*shades, *foxes]
      - [*trolls, *rats]
      - [*moths, *slingers]
      - [*wraiths, *orcs]
      - [*crabs, *shamans]
      - [*crows, *stalkers]
      - [*shades, *slimes, *wardens]
      - [*wyverns, *golems]
      - [*trolls, *shamans, *skeletons]
      - [*moths, *wraiths, *boars]
      - [*minotaurs, *shades, *rats]
      - [*wyverns, *crows, *knights]
      - [*trolls, *stalkers, *crabs]
      - [{ <<: *slimes, route: 2 }, { <<: *shades, route: 1 }, { creep: murk, delay: 6, hp: 1.2, route: 1 }]
  waveHp: [1.15, 0.75, 1.35, 0.8, 0.75, 1.25, 1.5, 1.5, 0.7, 0.9, 0.85, 0.9, 1.05, 1.05, 1.3, 0.8]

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
  challenge: { name: Forced march, twists: [no-rest, war-chest], hp: 2.75 }
  modeChanges: { gold: 660, hp: 1.45 }
  mapChanges:
    growth: { linear: 0.3, compound: 0.06 }
    teamEdge: [1.07, 1.1, 1.12, 1.14, 1.16, 1.17, 1.18]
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
  waveHp: [1.55, 1, 0.9, 0.75, 1.25, 1.3, 1.65, 0.65, 0.9, 1.55, 0.85, 0.95, 1.1, 0.9, 1]

long-drop:
  name: The Long Drop
  description: Siege rams are rolling down the ravine in single file. Far above them, something huge is shivering.
  brings: Siege rams
  region: highfire
  map: ravine
  mode: normal
  challenge: { name: Siege for siege, twists: [siege-train], hp: 2.05 }
  modeChanges: { gold: 700, hp: 1.47 }
  mapChanges:
    growth: { linear: 0.18, compound: 0.12 }
    teamEdge: [1.04, 1.05, 1.06, 1.07, 1.08, 1.09, 1.1]
    notes: []
    waves:
      - [*kobolds]
      - [&rams { creep: ram, count: 6, interval: 3.2, hp: 0.9 }]
      - [*orcs, *foxes]
      - [*crows, *skeletons]
      - [*rams, *slingers]
      - [*trolls, *drummers]
      - [*shades, *boars]
      - [*wyverns, *wardens]
      - [*rams, *knights, *rats]
      - [*stalkers, *wraiths]
      - [*golems, *shamans, *kobolds]
      - [*moths, *crabs, *orcs]
      - [*rams, *drummers, *skeletons]
      - [*wyverns, *slimes, *foxes]
      - [*minotaurs, *wardens, *shades]
      - [*rams, *golems, *drummers, *slingers]
  waveHp: [1.3, 0.8, 0.95, 1.05, 0.75, 0.75, 0.85, 1.05, 0.9, 1.2, 0.95, 1.15, 0.9, 0.85, 1.5, 0.95]

thin-ice:
  name: Thin Ice
  description: Sappers, with powder kegs, on a glacier. Pip holds the jar very still.
  brings: Sappers
  region: highfire
  map: glacier
  mode: normal
  challenge: { name: Black ice, twists: [stampede, no-selling], hp: 0.8 }
  modeChanges: { gold: 720, hp: 2.31 }
  mapChanges:
    growth: { linear: 0.06, compound: 0.12 }
    teamEdge: [1.09, 1.13, 1.16, 1.19, 1.21, 1.23, 1.24]
    notes: []
    waves:
      - [*orcs]
      - [&sappers { creep: sapper, count: 10, interval: 1.8 }]
      - [*skeletons, *boars]
      - [*crows, *foxes]
      - [*sappers, *wardens]
      - [*wraiths, *slimes]
      - [*rams, *rats]
      - [*wyverns, *trolls]
      - [*sappers, *knights, *drummers]
      - [*shades, *stalkers]
      - [*golems, *crabs, *shamans]
      - [*moths, *crows, *orcs]
      - [*sappers, *rams, *skeletons]
      - [*trolls, *wraiths, *foxes]
      - [*wyverns, *wardens, *slimes]
      - [*minotaurs, *sappers, *rams, *drummers]
  waveHp: [1.65, 2, 0.5, 0.8, 0.8, 0.45, 0.75, 0.95, 0.9, 1.6, 0.75, 1.8, 1.05, 1.15, 0.95, 1.05]

doorkeeper:
  name: The Doorkeeper
  description: The door into the mountain has a keeper, built to let in nothing but fire. It will take the jar, but not Pip.
  brings: The Colossus
  region: highfire
  map: ravine
  mode: normal
  challenge: { name: Stone on stone, twists: [brutes, shelled], hp: 0.65 }
  modeChanges: { gold: 740, hp: 2.51 }
  mapChanges:
    growth: { linear: 0.12, compound: 0.12 }
    teamEdge: [1, 1, 1, 1, 1, 1, 1]
    notes: []
    waves:
      - [*knights]
      - [*golems]
      - [*crabs, *rats]
      - [*crows, *sappers]
      - [*rams, *foxes]
      - [*wardens, *shamans]
      - [*wraiths, *skeletons]
      - [*wyverns, *golems]
      - [*stalkers, *sappers, *slimes]
      - [*shades, *knights, *drummers]
      - [*rams, *crabs, *boars]
      - [*moths, *trolls, *slingers]
      - [*golems, *wardens, *rats]
      - [*wyverns, *crows, *wraiths]
      - [*minotaurs, *rams, *sappers]
      - [*golems, *crabs, { creep: colossus, delay: 6, hp: 0.9 }]
  waveHp: [1.25, 1.2, 0.9, 1.2, 0.75, 0.65, 0.85, 0.95, 0.85, 1, 1, 1.25, 1.1, 1.2, 1.3, 1.05]

old-friends:
  name: Old Friends
  description: The volcano is out. A thousand beacon fires lie heaped round one cold egg, and old foes have come to guard it.
  brings: Three bosses at once
  region: highfire
  map: caldera
  mode: normal
  challenge: { name: Bare cupboards, twists: [variety, short-sight], hp: 1.45 }
  modeChanges: { gold: 760, hp: 2.4 }
  mapChanges:
    growth: { linear: 0.54, compound: 0.06 }
    teamEdge: [1.36, 1.54, 1.72, 1.87, 2, 2.11, 2.2]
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
      - [*orcs, *knights, { creep: giant, delay: 6, hp: 1 }, { creep: lich, delay: 12, hp: 0.85 }, { creep: treant, delay: 18, hp: 0.75 }]
  waveHp: [2, 1.5, 1.45, 1.3, 1.45, 0.8, 1.15, 0.95, 1.55, 0.85, 1.1, 0.9, 0.75, 0.6]

last-beacon:
  name: The Last Beacon
  description: The dragon took every fire to warm her egg, and none was enough. Hold her off while Pip opens the jar.
  ending: One small flame, freely given, is enough. The egg cracks, and by dawn two dragons are lighting the beacons all the way home.
  brings: Vesper, the dragon
  region: highfire
  stars: 35
  map: citadel
  mode: normal
  challenge: { name: The last light, twists: [one-life, age-of-heroes], hp: 0.4 }
  modeChanges: { gold: 800, hp: 3.51 }
  mapChanges:
    growth: { linear: 0.48, compound: 0.03 }
    teamEdge: [1.14, 1.21, 1.26, 1.31, 1.35, 1.38, 1.4]
    gates: [{ route: 5, wave: 9 }, { route: 6, wave: 13 }]
    notes: []
    waves:
      - [*orcs]
      - [*skeletons, *foxes]
      - [*wardens, *slingers]
      - [*crows, *boars]
      - [*rams, *rats]
      - [*trolls, *shamans]
      - [*shades, *sappers]
      - [*wyverns, *knights]
      - [*golems, *stalkers, *drummers]
      - [{ <<: *moths, route: 1 }, *wraiths, *orcs]
      - [*rams, *sappers, *foxes]
      - [{ <<: *wyverns, route: 1 }, { <<: *crows, route: 1 }, *wardens]
      - [*trolls, *shades, *drummers, *rats]
      - [*minotaurs, *rams, *stalkers, *crabs]
      - [{ <<: *sappers, route: 1 }, { <<: *knights, route: 1 }, { creep: vesper, delay: 6, hp: 0.95, route: 1 }]
  waveHp: [2, 1.95, 1.85, 1.2, 1.15, 0.85, 1.45, 1, 0.9, 0.5, 1.2, 0.75, 1.1, 0.95, 0.75]
