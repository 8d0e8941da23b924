# yaml-language-server: $schema=../powers.schema.json
challenge:
  name: Challenge
  description: Draws a crowd into a huddle, ripe for a blast.
  look: challenge
  cooldown: 25
  radius: 85
  effects:
    - { do: pull, distance: 85, hits: ground }
    - { do: buff, buff: huddled, hits: ground }

earthshaker:
  name: Earthshaker
  description: Knocks a crowd off its feet, and shatters the frozen.
  look: earthshaker
  cooldown: 35
  radius: 60
  delay: 0.3
  effects:
    - { do: damage, amount: { base: 13, perRank: 3.25 }, attack: plain, element: force, hits: ground }
    - { do: stun, seconds: 1.5, hits: ground }

mark:
  name: Hunter's Mark
  description: Shows the hidden and lays them open. Light sets the mark off.
  look: mark
  cooldown: 25
  radius: 75
  effects:
    - { do: buff, buff: marked }

arrows:
  name: Arrow Rain
  description: Three seconds of steel, on the ground and in the air.
  look: arrows
  cooldown: 35
  radius: 65
  delay: 0.3
  lasts: 3
  every: 0.5
  effects:
    - { do: damage, amount: { base: 3, perRank: 0.75 }, attack: pierce, element: steel }

sanctuary:
  name: Sanctuary
  description: Allies in it are mended and guarded. Creeps in it fear steel.
  look: sanctuary
  cooldown: 35
  radius: 65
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
  cooldown: 30
  radius: 55
  delay: 0.5
  effects:
    - { do: damage, amount: { base: 16, perRank: 4 }, element: light }

oil:
  name: Oil Slick
  description: Slows all that wade through it, and waits for a flame.
  look: oil
  cooldown: 25
  radius: 55
  lasts: 6
  every: 2
  effects:
    - { do: buff, buff: oiled, hits: ground }

overclock:
  name: Overclock
  description: Towers in it race for a while, and their sparks shock the creeps.
  look: overclock
  cooldown: 40
  radius: 75
  effects:
    - { do: buff, buff: overclock, to: towers }
    - { do: damage, amount: { base: 5, perRank: 1.25 }, element: shock }

meteor:
  name: Meteor
  description: Fire and a blast, a moment after you call it.
  look: meteor
  cooldown: 40
  radius: 55
  delay: 0.9
  effects:
    - { do: damage, amount: { base: 9, perRank: 2.25 }, attack: flame, element: fire }
    - { do: damage, amount: { base: 9, perRank: 2.25 }, attack: blast, element: blast }

embers:
  name: Bed of Embers
  description: Creeps that cross it smoulder, until a wind fans them.
  look: embers
  cooldown: 25
  radius: 50
  lasts: 6
  every: 1
  effects:
    - { do: buff, buff: smouldering, hits: ground }

freeze:
  name: Deep Freeze
  description: Freezes a crowd solid. Force shatters them, and light splits in them.
  look: freeze
  cooldown: 40
  radius: 65
  effects:
    - { do: stun, seconds: 3 }
    - { do: buff, buff: frozen }

hail:
  name: Hailstorm
  description: Batters and chills, and freezes the soaked.
  look: hail
  cooldown: 30
  radius: 65
  lasts: 4
  every: 0.5
  effects:
    - { do: damage, amount: { base: 1.6, perRank: 0.4 }, attack: plain, element: frost }
    - { do: buff, buff: chill }

downpour:
  name: Downpour
  description: Soaks all under it, for lightning or frost to find.
  look: downpour
  cooldown: 25
  radius: 75
  lasts: 6
  every: 2
  effects:
    - { do: buff, buff: soaked }

gale:
  name: Gale
  description: Blows a crowd back down the road, and fans embers.
  look: gale
  cooldown: 35
  radius: 70
  effects:
    - { do: damage, amount: { base: 7, perRank: 1.75 }, attack: plain, element: wind }
    - { do: push, distance: 90 }

thunderbolt:
  name: Thunderbolt
  description: One great stroke on a small spot.
  look: thunderbolt
  cooldown: 30
  radius: 36
  delay: 0.25
  effects:
    - { do: damage, amount: { base: 26, perRank: 6.5 }, element: shock, critChance: 0.2 }

lodestone:
  name: Lodestone
  description: Drags at creeps, and makes steel fly apart on them.
  look: lodestone
  cooldown: 30
  radius: 60
  lasts: 5
  every: 1
  effects:
    - { do: pull, distance: 10 }
    - { do: buff, buff: magnetised }
