/** Capitals and digits, without the look-alikes 0 O, 1 I L, 2 Z, 5 S, 8 B and U V. */
export const CODE_ALPHABET = "ACDEFGHJKMNPQRTWXY34679";
export const CODE_LENGTH = 6;

/**
 * The room code in whatever a person pasted or typed: the code in any case and spacing, a link, or a sentence with
 * a link in it. Whether such a room exists is for the server to say.
 */
export function parseCode(text: string): string | undefined {
  const plain = text.normalize("NFKC").toUpperCase();
  const code = (/\/R\/([A-Z0-9]{3}-?[A-Z0-9]+)/.exec(plain)?.[1] ?? plain).replace(/[^\p{L}\p{N}]/gu, "");
  return code.length === CODE_LENGTH && /^[A-Z0-9]+$/.test(code) ? code : undefined;
}
