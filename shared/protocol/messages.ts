import { z } from "zod";
import { SKILLS } from "../bots/bot.ts";
import { COMMANDS, PLANNED } from "../sim/orders/forms.ts";
import { cleanText } from "../text.ts";
import { MAX_CHAT, MAX_NAME, MAX_OTHER_TOKENS } from "./limits.ts";

/** The shape of all that a client can send. Nothing else gets past the edge of a room. */

const graphemes = new Intl.Segmenter("en");

function text(what: string, max: number): z.ZodType<string, string> {
  const limit = `${what} is 1 to ${max} characters`;
  return z
    .string(limit)
    .transform(cleanText)
    .refine((clean) => clean !== "" && clean.length <= max * 16, { error: limit, abort: true })
    .refine((clean) => [...graphemes.segment(clean)].length <= max, limit);
}

const key = z.string().max(64);
const nothing = z.object({}).nullish();

const role = z.enum(["player", "spectator"]);
/** A command that is sent again with the same `key`, as after a reconnect, gets its first answer and is not applied twice. */
const once = z.object({ key: key.optional() });
/** Either command pays for a team-mate's plan. */
const payment = z.object({ plan: key });

/** What the next match will be. It can change only in the lobby. */
export const matchSetup = z.object({
  pack: key.optional(),
  map: key.optional(),
  mode: key.optional(),
  seed: z.int().min(0).max(0xffff_ffff).optional(),
  wallets: z.enum(["separate", "shared"]).optional(),
  /** An empty `stage` or `sharedMap` goes back to the pack's own maps, as `daily: false` does. */
  stage: key.optional(),
  challenge: z.boolean().optional(),
  daily: z.boolean().optional(),
  sharedMap: key.optional(),
  twists: z.array(key).max(64).optional(),
});

/** The host can change these at any time. `hostPaces` keeps pause and speed to the host. */
const roomSetup = z
  .object({
    listed: z.boolean(),
    locked: z.boolean(),
    hostPaces: z.boolean(),
    autoWaves: z.boolean(),
    hostCalls: z.boolean(),
  })
  .partial();

const setup = matchSetup.extend(roomSetup.shape);
export type Setup = z.output<typeof setup>;

const TOKEN_LIMIT = "a token is 16 to 128 characters";
const token = z.string(TOKEN_LIMIT).min(16, TOKEN_LIMIT).max(128, TOKEN_LIMIT);
/** Those of the same person's other devices, whose seats and matches are also theirs. */
const otherTokens = z.array(token).max(MAX_OTHER_TOKENS).optional();
export const tokens = z.object({ token, otherTokens });

export const playerName = text("a name", MAX_NAME);
const identity = {
  name: playerName,
  token: token.optional(),
  /** Tells one tab from another with the same token. With `rejoin`, a tab does not take the seat from another. */
  tab: key.optional(),
  hero: key.optional(),
};

export const createOptions = setup.extend(identity);
export type CreateOptions = z.output<typeof createOptions>;

export const joinOptions = z
  .object({
    ...identity,
    name: identity.name.optional(),
    role: role.default("player"),
    rejoin: z.boolean().optional(),
    otherTokens,
  })
  .refine(({ name, role }) => name !== undefined || role === "spectator", {
    path: ["name"],
    error: "a player needs a name",
  });
export type JoinOptions = z.output<typeof joinOptions>;

export const reconnectOptions = z.object({ reconnectionToken: key.min(1) });

export const REQUESTS = {
  place: z.union([COMMANDS.place, payment]).and(once),
  upgrade: z.union([COMMANDS.upgrade, payment]).and(once),
  sell: COMMANDS.sell.and(once),
  "next-wave": COMMANDS["next-wave"].and(once),

  configure: setup,
  start: nothing,
  end: nothing,
  rematch: matchSetup.pick({ map: true, stage: true, challenge: true }).nullish(),
  retry: nothing,
  kick: z.object({ player: key }),
  "add-bot": z.object({ skill: z.enum(SKILLS), hero: key.optional() }),

  pause: z.object({ paused: z.boolean() }),
  speed: z.object({ speed: z.literal([1, 2, 3]) }),
  ready: z.object({ ready: z.boolean() }),
  pick: z.object({ hero: key }),
  /** The server passes it on unread, so that a later page can know more looks. */
  dress: z.object({ outfit: key.regex(/^[a-z0-9 -]*$/) }),
  /** It may name a tower, a creep or a plan, by its key. */
  ping: z.object({ x: z.number(), y: z.number(), tower: key.optional(), creep: key.optional(), plan: key.optional() }),
  plan: z.union([...PLANNED, z.object({ drop: key })]),
  /** Where a player's cursor is, and what it holds. With no cell, nowhere. */
  point: z.object({ x: z.int(), y: z.int(), tower: key, power: key }).partial(),
  /** Asks for what the state leaves out of a tower. */
  inspect: z.object({ tower: key }),
  role: z.object({ role, name: identity.name.optional() }),
  chat: z.object({ text: text("a chat line", MAX_CHAT) }),
  story: nothing,
};

export type RequestType = keyof typeof REQUESTS;
/** A payload as a client writes it, and as a handler receives it. */
export type Sent<T extends RequestType> = z.input<(typeof REQUESTS)[T]>;
export type Payload<T extends RequestType> = z.output<(typeof REQUESTS)[T]>;
