import { randomUUID } from "node:crypto";
import { stringify } from "yaml";

export const newAuthor = () => randomUUID();

/** A short road for `frontier` with one weak creep, which cannot take all of a team's lives. */
export const BROOK = {
  name: "Brook",
  description: "One kobold.",
  rows: ["T.......~~", "##########", "..........", "R........T"],
  routes: [
    [
      [0, 1],
      [9, 1],
    ],
  ],
  waves: [[{ creep: "kobold", hp: 0.1 }]],
};

export const mapText = (changes = {}) => stringify({ ...BROOK, ...changes });

/** The routes for maps of the server at `url()`. Each gives the answer's status beside its body. */
export function mapsApi(url: () => string) {
  async function ask(path: string, body?: object, headers = {}) {
    const post = body && { method: "POST", body: JSON.stringify(body) };
    const response = await fetch(`${url()}/api/maps${path}`, {
      ...post,
      headers: { "content-type": "application/json", ...headers },
    });
    return { status: response.status, body: await response.json() };
  }
  const send = (upload = {}, headers = {}) =>
    ask("", { token: newAuthor(), pack: "frontier", map: mapText(), ...upload }, headers);
  return {
    ask,
    send,
    /** Returns the id. */
    async publish(upload = {}, headers = {}): Promise<string> {
      const { status, body } = await send(upload, headers);
      if (status !== 200) throw new Error(body.error);
      return body.id;
    },
    get: (id: string) => ask(`/${id}`),
    mine: async (token: string) => (await ask("/mine", { token })).body.map(({ id }) => id),
    list: (id: string, token: string, listed = true) => ask(`/${id}/listing`, { token, listed }),
    remove: (id: string, token: string) => ask(`/${id}/remove`, { token }),
  };
}
