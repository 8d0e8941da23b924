import type { MapRow } from "../content/schema/map.ts";

/** What the API answers about the maps that players publish. */

/** A server's `--sharing`. */
export const SHARING = ["off", "links", "gallery"] as const;
export type Sharing = (typeof SHARING)[number];

/** An id is also the map's id inside a pack, so it starts with a letter. With no vowels, it spells nothing. */
export const MAP_ID_LETTERS = "bcdfghjkmnpqrstvwxz";
export const MAP_ID_ALPHABET = `${MAP_ID_LETTERS}23456789`;
export const MAP_ID_LENGTH = 10;
export const MAP_ID = new RegExp(`^[${MAP_ID_LETTERS}][${MAP_ID_ALPHABET}]{${MAP_ID_LENGTH - 1}}$`);

/** The id in whatever a person pasted or typed: the id in any case, a link, or a sentence with a link in it. */
export function parseMapId(text: string): string | undefined {
  const plain = text.normalize("NFKC").toLowerCase().trim();
  const id = /\/m\/([a-z0-9]+)(?!.*\/m\/)/.exec(plain)?.[1] ?? plain;
  return MAP_ID.test(id) ? id : undefined;
}

export const GALLERY_SORTS = ["new", "played"] as const;
export type GallerySort = (typeof GALLERY_SORTS)[number];
export const GALLERY_PAGE = 24;

export interface MapSummary {
  id: string;
  pack: string;
  name: string;
  /** Empty if its author gave no name. */
  author: string;
  /** The map without its waves, notes and towers: enough to draw it. */
  sketch: MapRow;
  /** How many it has; 0 if they have no end. */
  waves: number;
  /** Of the matches that the store holds: how many got to wave 1 on it, and whether one was won. */
  plays: number;
  won: boolean;
  listed: boolean;
  /** Whether it was sent only to be tried out from the editor. */
  draft: boolean;
  /** When it was published, in milliseconds since 1970. */
  at: number;
}

export interface MapTable {
  mode: string;
  players: number;
  twists: string[];
}

export interface PublishedMap extends MapSummary {
  /** The text of its file, as it was sent. */
  map: string;
  /** The map that it was made from. One that is gone has only its id. */
  parent?: { id: string; name?: string; author?: string };
  /** Its tables of high scores, the busiest first. */
  tables: MapTable[];
}
