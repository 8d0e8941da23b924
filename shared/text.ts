/** Control codes, and the marks that would turn the text around a name back to front. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu;
const VISIBLE = /[^\s\p{Default_Ignorable_Code_Point}\p{M}\u2800]/u;
const HEAP_OF_ACCENTS = /(^|\P{M})\p{M}{300}/u;

/** Text that one person wrote, made fit to show to others. It is empty if nothing of it could be seen. */
export function cleanText(raw: string): string {
  const text = composed(raw).replace(UNPRINTABLE, " ").trim();
  return VISIBLE.test(text) ? text : "";
}

/** In Unicode's form NFC. A heap of accents on one letter is left as it is, since sorting it takes quadratic time. */
export function composed(text: string): string {
  return HEAP_OF_ACCENTS.test(text) ? text : text.normalize("NFC");
}
