import { Composer, type CST, type ErrorCode, Lexer, LineCounter, type ParsedNode, Parser } from "yaml";

export const MAX_DEPTH = 40;
export const TOO_DEEP = `lists and fields are nested more than ${MAX_DEPTH} deep`;

export type Syntax =
  | { root: ParsedNode | null; lineAt(offset: number): number }
  | { errors: { line: number; cause: string }[] };

const ADVICE: Partial<Record<ErrorCode, string>> = {
  BLOCK_AS_IMPLICIT_KEY: 'check the indentation of this line and the next, and put text that holds ": " in quotes',
  MULTILINE_IMPLICIT_KEY: "a field is written `name: value`, with a space after the colon",
  BAD_INDENT: "check the indentation, and that every [ and { is closed",
  MISSING_CHAR: "check the indentation, and that every quote and bracket is closed",
  BAD_SCALAR_START: "put the text in quotes",
};

/** What typing and pasting leave in a line, and the parser would blame on something else. */
const SLIPS: [RegExp, string][] = [
  [/^ *\t\s*[^\s#]/, "the line is indented with a tab; use plain spaces"],
  [/^ *[^\S \t]\s*[^\s#]/, "the line is indented with a no-break or other special space; use plain spaces"],
  [/^[ -]*(\w[\w-]*:|-)[^\S \t]/, "a no-break or other special space follows the colon or dash; use a plain space"],
  [/^```/, "this line of backticks was copied from a page along with the YAML; remove it"],
];

/** Parses text into YAML nodes. Of errors it gives the first, since the rest mostly follow from that one. */
export function parseSyntax(text: string): Syntax {
  const counter = new LineCounter();
  const lineAt = (offset: number): number => counter.linePos(offset).line;
  const refuse = (offset: number, cause: string): Syntax => ({ errors: [{ line: lineAt(offset), cause }] });

  const errors = text.split("\n").flatMap((line, i) => {
    const slip = SLIPS.find(([form]) => form.test(line));
    return slip ? [{ line: i + 1, cause: slip[1] }] : [];
  });
  if (errors.length > 0) return { errors };

  // Fed piece by piece, so that deep nesting is refused before the composer recurses into it.
  const parser = new Parser(counter.addNewLine);
  const tokens: CST.Token[] = [];
  counter.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > MAX_DEPTH) return refuse(parser.offset, TOO_DEEP);
    if (tokens.at(-1)?.type === "error") break;
  }
  tokens.push(...parser.end());

  let root: ParsedNode | null = null;
  for (const document of new Composer({ schema: "core", uniqueKeys: false }).compose(tokens, true, text.length)) {
    const [error] = document.errors;
    if (error) {
      const advice = ADVICE[error.code];
      return refuse(
        error.pos[0],
        `this is not valid YAML (${error.message.slice(0, 120)})${advice ? `; ${advice}` : ""}`,
      );
    }
    const { contents } = document;
    if (!contents || contents.range[0] === contents.range[1]) continue;
    if (root) return refuse(document.range[0], "a second document starts here; remove the line with --- or ...");
    root = contents;
  }
  return { root, lineAt };
}
