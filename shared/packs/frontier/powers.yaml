# yaml-language-server: $schema=../powers.schema.json
# A `perRank` that is a quarter of the base keeps pace with the creeps.
challenge:
  name: Challenge
  description: Draws a crowd into a huddle, ripe for a blast. The shout batters flyers.
  look: challenge
  cooldown: 40
  radius: 100
  effects:
    - { do: pull, distance: 100 }
    - { do: buff, buff: huddled }
    - { do: damage, amount: { base: 40, perRank: 10 }, attack: plain, hits: air }

earthshaker:
  name: Earthshaker
  description: Knocks a crowd off its feet, and shatters the frozen.
  look: earthshaker
  cooldown: 50
  radius: 70
  delay: 0.3
  effects:
    - { do: damage, amount: { base: 32, perRank: 8 }, attack: plain, element: force, hits: ground }
    - { do: stun, seconds: 1.5, hits: ground }

mark:
  name: Hunter's Mark
  description: Shows the hidden and lays them open. Light sets the mark off.
  look: mark
  cooldown: 40
  radius: 90
  effects:
    - { do: buff, buff: marked }

arrows:
  name: Arrow Rain
  description: Three seconds of steel, on the ground and in the air.
  look: arrows
  cooldown: 52
  radius: 80
  delay: 0.3
  lasts: 3
  every: 0.5
  effects:
    - { do: damage, amount: { base: 6, perRank: 1.5 }, attack: pierce, element: steel }

sanctuary:
  name: Sanctuary
  description: Allies in it are mended and guarded. Creeps in it falter, and fear steel.
  look: sanctuary
  cooldown: 50
  radius: 80
  lasts: 6
  every: 1
  effects:
    - { do: heal, share: 0.15, to: allies }
    - { do: buff, buff: guard, to: allies }
    - { do: buff, buff: hallowed }

dawn:
  name: Dawnstrike
  description: A pillar of light, which sets off marks and ice.
  look: dawn
  cooldown: 45
  radius: 65
  delay: 0.5
  effects:
    - { do: damage, amount: { base: 40, perRank: 10 }, element: light }

oil:
  name: Oil Slick
  description: Slows all that wade through it, and waits for a flame.
  look: oil
  cooldown: 40
  radius: 65
  lasts: 6
  every: 2
  effects:
    - { do: buff, buff: oiled, hits: ground }

overclock:
  name: Overclock
  description: Towers in it race for a while, and their sparks shock the creeps.
  look: overclock
  cooldown: 48
  radius: 90
  effects:
    - { do: buff, buff: overclock, to: towers }
    - { do: damage, amount: { base: 20, perRank: 5 }, element: shock }

meteor:
  name: Meteor
  description: Fire and a blast, a moment after you call it.
  look: meteor
  cooldown: 58
  radius: 65
  delay: 0.9
  effects:
    - { do: damage, amount: { base: 20, perRank: 5 }, attack: flame, element: fire }
    - { do: damage, amount: { base: 20, perRank: 5 }, attack: blast, element: blast }

embers:
  name: Bed of Embers
  description: Creeps that cross it smoulder and soften, until a wind fans them.
  look: embers
  cooldown: 40
  radius: 70
  lasts: 6
  every: 1
  effects:
    - { do: buff, buff: smouldering, hits: ground }

freeze:
  name: Deep Freeze
  description: Freezes a crowd solid. Force shatters them, and light splits in them.
  look: freeze
  cooldown: 55
  radius: 80
  effects:
    - { do: stun, seconds: 3 }
    - { do: buff, buff: frozen }

hail:
  name: Hailstorm
  description: Batters and chills, and freezes the soaked.
  look: hail
  cooldown: 50
  radius: 80
  lasts: 4
  every: 0.5
  effects:
    - { do: damage, amount: { base: 4, perRank: 1 }, attack: plain, element: frost }
    - { do: buff, buff: chill }

downpour:
  name: Downpour
  description: Soaks all under it, for lightning or frost to find.
  look: downpour
  cooldown: 40
  radius: 90
  lasts: 6
  every: 2
  effects:
    - { do: buff, buff: soaked }

gale:
  name: Gale
  description: Blows a crowd back down the road, and fans embers.
  look: gale
  cooldown: 50
  radius: 85
  effects:
    - { do: damage, amount: { base: 16, perRank: 4 }, attack: plain, element: wind }
    - { do: push, distance: 90 }

thunderbolt:
  name: Thunderbolt
  description: One great stroke on a small spot.
  look: thunderbolt
  cooldown: 45
  radius: 45
  delay: 0.25
  effects:
    - { do: damage, amount: { base: 58, perRank: 14.5 }, element: shock, critChance: 0.2 }

lodestone:
  name: Lodestone
  description: Drags at creeps, and makes steel fly apart on them.
  look: lodestone
  cooldown: 45
  radius: 70
  lasts: 5
  every: 1
  effects:
    - { do: pull, distance: 10 }
    - { do: buff, buff: magnetised }
