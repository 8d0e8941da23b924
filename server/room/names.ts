import { MAX_NAME } from "#shared/protocol/limits.ts";

/** For each Latin letter, the other letters and digits that pass for it: mostly Cyrillic and Greek. */
const PASSES_FOR = {
  a: "АаΑαɑ",
  b: "ВЬΒ",
  c: "СсϹϲ",
  d: "ԁ",
  e: "ЕеΕ",
  g: "ɡ",
  h: "НһΗ",
  j: "Јјϳ",
  k: "КкΚκ",
  l: "1Ii|ıІіӀΙι",
  m: "МΜ",
  n: "Νո",
  o: "0ОоΟοօ",
  p: "РрΡρ",
  q: "ԛ",
  s: "Ѕѕ",
  t: "ТΤ",
  u: "υս",
  v: "νѵ",
  w: "Ԝԝ",
  x: "ХхΧχ",
  y: "УуΥγ",
  z: "Ζ",
};
const LATIN = new Map(
  Object.entries(PASSES_FOR).flatMap(([letter, others]) => Array.from(others, (other) => [other, letter] as const)),
);
const UNSEEN = /[\s\p{Default_Ignorable_Code_Point}\u2800]/gu;
const graphemes = new Intl.Segmenter("en");

/** `wanted`, or that with a number after it if it could be taken for one of the other names. */
export function distinctName(wanted: string, others: string[]): string {
  const taken = new Set(others.map(outlineOf));
  const letters = Array.from(graphemes.segment(wanted), ({ segment }) => segment);
  let name = wanted;
  for (let number = 2; taken.has(outlineOf(name)); number++) {
    const suffix = ` ${number}`;
    name = letters.slice(0, MAX_NAME - suffix.length).join("") + suffix;
  }
  return name;
}

/** The same for names that differ only by case, spacing, invisible marks or letters that look alike. */
function outlineOf(name: string): string {
  const letters = Array.from(name.normalize("NFKC").replace(UNSEEN, ""));
  return letters.map((letter) => LATIN.get(letter) ?? LATIN.get(letter.toLowerCase()) ?? letter.toLowerCase()).join("");
}
