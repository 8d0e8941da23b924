# yaml-language-server: $schema=../boons.schema.json

# For any hero.
cleave:
  name: Cleave
  description: Your hero's blows catch all around.
  look: burst
  weapon: { splash: 26 }

fourth-blow:
  name: Heavy Hand
  description: Your hero's every fourth blow lands three times as hard, and stuns.
  look: sword
  abilities:
    - { name: Heavy Hand, on: attack, count: 4, effects: [{ do: damage, ofAttack: 2, attack: plain }, { do: stun, seconds: 0.4 }] }

momentum:
  name: Momentum
  description: Your hero's kills bring your powers back sooner.
  look: hourglass
  abilities:
    - { name: Momentum, on: kill, every: 1, effects: [{ do: hasten, seconds: 1 }] }

last-stand:
  name: Last Stand
  description: Your hero strikes faster, and the ground shakes where they fall.
  look: skull
  abilities:
    - { name: Last Stand, on: death, effects: [{ do: damage, amount: { base: 40, perRank: 10 }, attack: plain, element: force, to: creeps, radius: 70 }] }
  modifiers: [{ stat: attackSpeed, amount: 0.2 }]

standard:
  name: Battle Standard
  description: Every tower near your hero hits harder.
  look: banner
  abilities:
    - { name: Standard, on: aura, effects: [{ do: buff, buff: might, strength: 0.6, to: towers, radius: 75 }] }

keen-eye:
  name: Keen Eye
  description: Your hero sees the hidden, reaches further, and often strikes double.
  look: eye
  modifiers: [{ stat: range, amount: 0.25 }, { stat: critChance, amount: 0.25 }]
  abilities:
    - { name: Keen Eye, on: aura, effects: [{ do: buff, buff: revealed, to: creeps, radius: 130 }] }

brand:
  name: Firebrand
  description: Your hero's blows are fire, and set creeps ablaze.
  look: flame
  weapon: { element: fire }
  abilities:
    - { name: Firebrand, on: damage, effects: [{ do: buff, buff: ablaze, strength: 0.5 }] }

static:
  name: Static
  description: Your hero shocks the two nearest creeps again and again.
  look: bolt
  abilities:
    - { name: Static, on: periodic, every: 2, effects: [{ do: damage, amount: { base: 3, perRank: 0.75 }, element: shock, to: creeps, radius: 90, most: 2 }] }

# For some heroes.
bulwark:
  name: Bulwark
  description: Your hero stops two more creeps, and shrugs off a third of their bites.
  look: shield
  heroes: [knight, engineer]
  blocks: 2
  modifiers: [{ stat: armour, amount: 0.33 }]

thorns:
  name: Spiked Plate
  description: What bites your hero is hurt by it.
  look: heart
  heroes: [knight, engineer]
  abilities:
    - { name: Spikes, on: hurt, effects: [{ do: damage, amount: { base: 6, perRank: 1.5 }, attack: plain }] }

twin-shot:
  name: Twin Shot
  description: Your hero shoots at one more creep.
  look: arrow
  heroes: [falconer, healer, pyromancer, frostwitch, tidecaller]
  weapon: { targets: 1 }

arc:
  name: Arc
  description: Your hero's bolts leap on to another creep.
  look: chain
  heroes: [stormcaller, healer]
  weapon: { bounces: 1 }

# For powers.
iron-voice:
  name: Iron Voice
  description: Challenge also stuns, and reaches further.
  look: banner
  power: { id: challenge, radius: 0.25, effects: [{ do: stun, seconds: 1.2, hits: ground }] }

aftershocks:
  name: Aftershocks
  description: Earthshaker strikes three times, a little softer.
  look: burst
  power: { id: earthshaker, lasts: 1, strength: -0.15 }

quarry:
  name: Quarry
  description: The marked also burn.
  look: eye
  power: { id: mark, effects: [{ do: buff, buff: ablaze, seconds: 6 }] }

fire-arrows:
  name: Fire Arrows
  description: Arrow Rain brings fire too.
  look: flame
  power: { id: arrows, effects: [{ do: damage, amount: { base: 2.5, perRank: 0.625 }, attack: flame, element: fire }] }

consecrate:
  name: Consecrated Ground
  description: Sanctuary burns the creeps in it.
  look: star
  power: { id: sanctuary, effects: [{ do: damage, amount: { base: 3, perRank: 0.75 } }] }

blinding-dawn:
  name: Blinding Dawn
  description: Dawnstrike is wider, and stuns.
  look: star
  power: { id: dawn, radius: 0.25, effects: [{ do: stun, seconds: 1.5 }] }

tar:
  name: Tar
  description: Oil Slick lasts longer, and snares.
  look: drop
  power: { id: oil, lasts: 2, effects: [{ do: buff, buff: snare, seconds: 2, hits: ground }] }

red-line:
  name: Red Line
  description: Overclocked towers hit harder as well.
  look: hourglass
  power: { id: overclock, effects: [{ do: buff, buff: might, seconds: 8, to: towers }] }

shower:
  name: Meteor Shower
  description: Three smaller meteors fall.
  look: flame
  power: { id: meteor, lasts: 1, strength: -0.45 }

ash-fall:
  name: Ash Fall
  description: The embers spread wider and burn at once.
  look: flame
  power: { id: embers, radius: 0.3, effects: [{ do: damage, amount: { base: 2, perRank: 0.5 }, attack: flame, element: fire }] }

black-ice:
  name: Black Ice
  description: Deep Freeze hurts, and leaves creeps brittle.
  look: snowflake
  power: { id: freeze, effects: [{ do: damage, amount: { base: 10, perRank: 2.5 }, attack: plain }, { do: buff, buff: brittle, seconds: 6 }] }

long-winter:
  name: Long Winter
  description: Hailstorm lasts nearly twice as long.
  look: snowflake
  power: { id: hail, lasts: 3 }

flood:
  name: Flood
  description: Downpour washes creeps back as it falls.
  look: drop
  power: { id: downpour, effects: [{ do: push, distance: 22 }] }

squall:
  name: Squall
  description: Gale comes sooner, and soaks.
  look: boot
  power: { id: gale, cooldown: -0.25, effects: [{ do: buff, buff: soaked }] }

twice:
  name: Strikes Twice
  description: Thunderbolt falls twice, a little softer.
  look: bolt
  power: { id: thunderbolt, lasts: 0.5, strength: -0.2 }

live-wire:
  name: Live Wire
  description: Lodestone shocks all that it holds.
  look: bolt
  power: { id: lodestone, effects: [{ do: damage, amount: { base: 3, perRank: 0.75 }, element: shock }] }

# For your towers.
bodkins:
  name: Bodkins
  description: Your arrows and darts pierce.
  look: arrow
  towers: [archer, thorn]
  weapon: { pierce: 1 }

ice-burst:
  name: Ice Burst
  description: Creeps that your frost has touched burst when they die.
  look: snowflake
  towers: [ice]
  abilities:
    - { name: Rime, on: damage, effects: [{ do: buff, buff: rime }] }

naphtha:
  name: Naphtha
  description: Your braziers splash.
  look: flame
  towers: [fire]
  weapon: { splash: 34 }

oil-shells:
  name: Oil Shells
  description: Every third shell of your cannons leaves creeps oiled.
  look: drop
  towers: [cannon]
  abilities:
    - { name: Oil, on: attack, count: 3, effects: [{ do: buff, buff: oiled, seconds: 3, to: creeps, radius: 36, hits: ground }] }

forked:
  name: Forked Lightning
  description: Your storm coils and lanterns leap on to another creep.
  look: chain
  towers: [lightning, lantern]
  weapon: { bounces: 1 }

high-blades:
  name: High Blades
  description: Your glaives bounce once more, and reach flyers.
  look: chain
  towers: [glaive]
  weapon: { bounces: 1, hits: both }

salvo:
  name: Salvo
  description: Your rocket racks fire one more rocket, each a little weaker.
  look: burst
  towers: [missile]
  weapon: { targets: 1 }
  modifiers: [{ stat: damage, amount: -0.2 }]

through:
  name: Through and Through
  description: Your ballistas and scorpions reach further, and go through two more creeps.
  look: arrow
  towers: [sniper, scorpion]
  modifiers: [{ stat: range, amount: 0.2 }]
  weapon: { pierce: 2 }

halo:
  name: Halo
  description: Your lenses and crypts catch those beside their target.
  look: star
  towers: [beam, crypt]
  weapon: { splash: 20 }

levy:
  name: Levy
  description: Your barracks have one more soldier, and your trappers two more traps.
  look: shield
  towers: [barracks, trapper]
  blocks: 1
  weapon: { targets: 2 }

executioner:
  name: Executioner
  description: Your towers finish off the badly wounded, bosses aside.
  look: skull
  towers: all
  abilities:
    - { name: Execute, on: damage, when: { healthBelow: 0.08, size: [mass, normal, air, champion] }, effects: [{ do: kill }] }

giant-slayers:
  name: Giant Slayers
  description: Your towers hit champions and bosses harder.
  look: sword
  towers: all
  modifiers: [{ stat: damage, amount: 0.4, against: [champion, boss] }]

# For the whole team.
comrades:
  name: Comrades
  description: Every hero mends the allies nearby, and strikes a little faster.
  look: heart
  team: true
  abilities:
    - { name: Comrades, on: periodic, every: 3, effects: [{ do: heal, share: 0.08, to: allies, radius: 80 }] }
  modifiers: [{ stat: attackSpeed, amount: 0.1 }]

war-council:
  name: War Council
  description: Everyone's powers come back sooner.
  look: hourglass
  team: true
  abilities:
    - { name: War Council, on: periodic, every: 9, effects: [{ do: hasten, seconds: 1 }] }

watchfires:
  name: Watchfires
  description: Everyone's braziers, archers and drums show the hidden, and reach further.
  look: eye
  team: true
  towers: [fire, archer, drum]
  modifiers: [{ stat: range, amount: 0.15 }]
  abilities:
    - { name: Watchfire, on: aura, effects: [{ do: buff, buff: revealed, to: creeps }] }

lucky-stars:
  name: Lucky Stars
  description: Everyone's towers now and then strike double.
  look: star
  team: true
  towers: all
  modifiers: [{ stat: critChance, amount: 0.04 }]
