import { MAX_OTHER_TOKENS } from "#shared/protocol/limits.ts";
import { bestOfBoth } from "./earnings.ts";
import { packParcel, type Parcel, withoutScores } from "./parcel.ts";

/** The longest link that a QR code of 97 squares a side holds. A phone reads that from another phone's screen. */
export const QR_CAPACITY = 858;

export interface MovingLinks {
  link: string;
  /** The same or, if that is too long to scan, one without free play's scores. None if that is too long as well. */
  forQr?: string;
}

/** `page` is the address of the page that takes a parcel in. */
export async function linksFor(parcel: Parcel, page: string): Promise<MovingLinks> {
  const links = await Promise.all(
    [parcel, withoutScores(parcel)].map(async (each) => `${page}#${await packParcel(each)}`),
  );
  return { link: links[0]!, forQr: links.find(({ length }) => length <= QR_CAPACITY) };
}

/** A browser keeps its own token first, so that a link never makes it someone whom the link's maker can act as. */
export function joined(own: Parcel, other: Parcel): Parcel {
  // The newest link's tokens come before those of earlier ones, in case there are too many.
  const tokens = new Set([own.tokens[0]!, ...other.tokens, ...own.tokens]);
  return {
    name: own.name.trim() ? own.name : other.name,
    tokens: [...tokens].slice(0, 1 + MAX_OTHER_TOKENS),
    outfit: own.outfit || other.outfit,
    earnings: bestOfBoth(own.earnings, other.earnings),
  };
}
