import type { CreepLook } from "#shared/content/looks.ts";
import type { CreepArt } from "../drawing.ts";
import { ant } from "./ant.ts";
import { barnacle, crackedBarnacle } from "./barnacle.ts";
import { bat } from "./bat.ts";
import { beetle } from "./beetle.ts";
import { boar } from "./boar.ts";
import { caterpillar } from "./caterpillar.ts";
import { colossus, moltenColossus, wardedColossus } from "./colossus.ts";
import { crow } from "./crow.ts";
import { crystalCrab } from "./crystal.ts";
import { droplet } from "./droplet.ts";
import { drummer } from "./drummer.ts";
import { fox } from "./fox.ts";
import { giant } from "./giant.ts";
import { goblin } from "./goblin.ts";
import { golem } from "./golem.ts";
import { knight } from "./knight.ts";
import { kobold } from "./kobold.ts";
import { ladybird } from "./ladybird.ts";
import { lich } from "./lich.ts";
import { minotaur } from "./minotaur.ts";
import { mole } from "./mole.ts";
import { moth } from "./moth.ts";
import { murk } from "./murk.ts";
import { ogre } from "./ogre.ts";
import { orc } from "./orc.ts";
import { rabbit } from "./rabbit.ts";
import { ram } from "./ram.ts";
import { rat } from "./rat.ts";
import { roach } from "./roach.ts";
import { sapper } from "./sapper.ts";
import { shade } from "./shade.ts";
import { shaman } from "./shaman.ts";
import { skeleton } from "./skeleton.ts";
import { slime } from "./slime.ts";
import { slinger } from "./slinger.ts";
import { snail } from "./snail.ts";
import { snatch, snatchAfoot } from "./snatch.ts";
import { stalker } from "./stalker.ts";
import { treant } from "./treant.ts";
import { troll } from "./troll.ts";
import { blazingVesper, kindledVesper, vesper } from "./vesper.ts";
import { warden } from "./warden.ts";
import { wolf } from "./wolf.ts";
import { wraith } from "./wraith.ts";
import { wyvern } from "./wyvern.ts";

const CREEPS: Record<CreepLook, CreepArt> = {
  goblin,
  wolf,
  bat,
  ogre,
  kobold,
  orc,
  fox,
  crow,
  rat,
  knight,
  golem,
  warden,
  troll,
  shaman,
  slime,
  droplet,
  boar,
  skeleton,
  wyvern,
  minotaur,
  giant,
  lich,
  treant,
  snail,
  caterpillar,
  beetle,
  rabbit,
  mole,
  ant,
  ladybird,
  roach,
  shade,
  moth,
  slinger,
  wraith,
  ram,
  stalker,
  drummer,
  sapper,
  crystal: crystalCrab,
  colossus,
  "colossus-warded": wardedColossus,
  "colossus-molten": moltenColossus,
  snatch,
  "snatch-afoot": snatchAfoot,
  barnacle,
  "barnacle-cracked": crackedBarnacle,
  murk,
  vesper,
  "vesper-kindled": kindledVesper,
  "vesper-ablaze": blazingVesper,
};

export function creepArt(look: CreepLook): CreepArt {
  return CREEPS[look];
}
