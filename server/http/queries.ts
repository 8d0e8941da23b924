import { z } from "zod";
import type { Pack } from "#shared/content/schema/pack.ts";
import { choose } from "../packs.ts";
import type { Services } from "../services.ts";
import { wishedMap } from "../sharing/finding.ts";
import { chooseVariant } from "../variants.ts";
import { paced } from "./pacing.ts";

/** The parameters that several routes share. */

export const ID = /^[\w-]{1,64}$/;
export const id = z.string().regex(ID);

export const date = z.iso.date({
  error: ({ input }) => `${JSON.stringify(input).slice(0, 40)} is no date; write it as YYYY-MM-DD`,
});

/** A parameter left empty counts as not given. */
export function optional<T extends z.ZodType>(value: T): z.ZodType<z.output<T> | undefined> {
  return z.preprocess((text) => text || undefined, value.optional());
}

/** Names a variant of a pack, as a room's state does. */
export const wishQuery = z.object({
  map: optional(id),
  mode: optional(id),
  stage: optional(id),
  challenge: optional(z.stringbool()),
  daily: optional(date),
  sharedMap: optional(id),
  twists: optional(
    z
      .string()
      .transform((list) => list.split(","))
      .pipe(z.array(id).max(64)),
  ),
});

export type PackWish = z.output<typeof wishQuery> & { pack?: string };

export function namesVariant({ stage, daily, sharedMap, twists }: PackWish): boolean {
  return !!(stage ?? daily ?? sharedMap ?? twists);
}

/** The pack that a query asks for: a variant if it names one, and else the pack as it is offered. */
export async function packFor(services: Services, wish: PackWish): Promise<Pack> {
  const { packs } = services;
  if (!namesVariant(wish)) return choose(packs, { pack: wish.pack }).pack;
  const sharedMap = await wishedMap(services, wish.sharedMap);
  return paced(() => chooseVariant(packs, { ...wish, sharedMap }).pack);
}
