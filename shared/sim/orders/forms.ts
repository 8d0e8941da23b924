import { z } from "zod";
import { TARGETINGS } from "../../content/words.ts";

/** The form of every order. Its type, the request that carries it and its entry in a record all follow from here. */

const name = z.string().max(64);
const cell = z.int();
const targeting = z.enum(TARGETINGS);
/** Ids are the keys of `state.towers`, so they come as text; a number does as well. */
const towerId = z.union([
  z.int(),
  z
    .string()
    .regex(/^\d{1,15}$/)
    .transform(Number),
]);

const build = z.object({ tower: name, x: cell, y: cell, targeting: targeting.optional() });
const heroMove = z.object({ hero: z.literal(true), x: cell, y: cell });
const cast = z.object({ power: name, x: cell, y: cell });
const rally = z.object({ rally: towerId, x: cell, y: cell });
const levelUp = z.object({ id: towerId, from: z.int(), branch: name.optional() });
const aim = z.object({ id: towerId, targeting, prefers: name.optional() });
const familyAim = z.object({ family: name, targeting, prefers: name.optional() });
const boon = z.object({ boon: name });

/** All that a player can ask of the simulation. */
export const COMMANDS = {
  place: z.union([build, heroMove, cast, rally]),
  upgrade: z.xor([levelUp, aim, familyAim, boon]),
  /** `undo` is the level to take back, so that two clicks take back one. */
  sell: z.object({ id: towerId, undo: z.int().optional() }),
  "next-wave": z.object({ wave: z.int().min(1) }),
};

/** What a player can ask a team-mate to pay for. */
export const PLANNED = [build, levelUp] as const;

/** The seat whose plan is being paid for. Only the room can say so. */
const paidFor = { owner: z.int().min(0).optional() };

/** All that changes a match from outside: a command, a seat being taken or given up, or the host ending it. */
const ORDERS = {
  ...COMMANDS,
  place: z.union([build.extend(paidFor), heroMove, cast, rally]),
  upgrade: z.xor([levelUp.extend(paidFor), aim, familyAim, boon]),
  /** Only the room calls a wave `byRoom`. It is then no seat's command. */
  "next-wave": COMMANDS["next-wave"].extend({ byRoom: z.literal(true).optional() }),
  "take-seat": z.object({ hero: name.optional() }),
  "leave-seat": z.object(),
  end: z.object(),
};

type Fields<Form> = z.output<Form> extends Record<string, never> ? unknown : z.output<Form>;
type OneOf<Forms> = { [T in keyof Forms]: { type: T } & Fields<Forms[T]> }[keyof Forms];

export type Command = OneOf<typeof COMMANDS>;
export type Order = OneOf<typeof ORDERS>;

function variantsOf(type: Order["type"]): readonly z.ZodObject[] {
  const form = ORDERS[type];
  return "options" in form ? form.options : [form];
}

/** An order as a log holds it. */
export const loggedOrder = z.union(
  (Object.keys(ORDERS) as Order["type"][]).flatMap((type) =>
    variantsOf(type).map(({ shape }) => z.object({ type: z.literal(type), ...shape })),
  ),
) as z.ZodType as z.ZodType<Order>;

/** The same order for a match whose `firstTower` is higher by `shift`. */
export function withTowerIdsShifted(order: Order, shift: number): Order {
  const holdsTowerId = (field: string): boolean =>
    variantsOf(order.type).some(({ shape }) => {
      const form = shape[field];
      return (form instanceof z.ZodOptional ? form.unwrap() : form) === towerId;
    });
  const fields = Object.entries(order).map(([field, value]) => [
    field,
    typeof value === "number" && holdsTowerId(field) ? value + shift : value,
  ]);
  return Object.fromEntries(fields) as Order;
}
