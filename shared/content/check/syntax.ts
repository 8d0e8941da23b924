import { CST, type ErrorCode, LineCounter, type ParsedNode } from "yaml";
import { parseNodes, SyntaxFailure } from "./parse.ts";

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

/** A text whose first character means something to YAML. */
const MARKED_TEXT = /^[ -]*(?:name|job|description|message): +([[\]{}"'*&!|>@%`,]|[-?] )/;

const CLOSERS: Record<string, string> = { "[": "]", "{": "}" };

/** Parses text into YAML nodes. Of errors it gives the first, since the rest mostly follow from that one. */
export function parseSyntax(text: string): Syntax {
  const lines = text.split("\n");
  const errors = lines.flatMap((line, i) => {
    const slip = SLIPS.find(([form]) => form.test(line));
    return slip ? [{ line: i + 1, cause: slip[1] }] : [];
  });
  if (errors.length > 0) return { errors };

  const counter = new LineCounter();
  const lineAt = (offset: number): number => counter.linePos(offset).line;
  counter.addNewLine(0);
  try {
    return { root: parseNodes(text, counter.addNewLine), lineAt };
  } catch (failure) {
    if (!(failure instanceof SyntaxFailure)) throw failure;
    const { message, offset, parsing } = failure;
    if (!parsing) return { errors: [{ line: lineAt(offset), cause: message }] };
    const open = leftOpen(parsing.tokens, offset, lineAt);
    const line = lineAt(open?.offset ?? offset);
    const what = open ? `the ${text[open.offset]} here is not closed` : message.slice(0, 120);
    const cure =
      quotingCure(lines[line - 1] ?? "") ?? (open ? closingCure(text[open.offset]!) : ADVICE[parsing.error.code]);
    return { errors: [{ line, cause: `this is not valid YAML (${what})${cure ? `; ${cure}` : ""}` }] };
  }
}

/** The quote or bracket that was left open before an error, which the parser notices only lines later. */
function leftOpen(tokens: CST.Token[], offset: number, lineAt: (offset: number) => number): CST.Token | undefined {
  function isOpen(token: CST.Token): boolean {
    if (token.type === "flow-collection") return token.end[0]?.source !== CLOSERS[token.start.source];
    if (token.type !== "single-quoted-scalar" && token.type !== "double-quoted-scalar") return false;
    const { source } = token;
    const isClosed = source.length > 1 && source.at(-1) === source[0];
    // One that runs on to an apostrophe in a later line is closed only by accident.
    return !isClosed || (source.includes("\n") && lineAt(token.offset + source.length - 1) === lineAt(offset));
  }

  let innermost: CST.Token | undefined;
  for (const document of tokens.filter((token) => token.type === "document")) {
    CST.visit(document, ({ key, value }) => {
      for (const token of [key, value]) if (token && token.offset <= offset && isOpen(token)) innermost = token;
    });
  }
  return innermost;
}

function closingCure(opener: string): string {
  return `add the ${CLOSERS[opener] ?? opener} that ends it, and indent any lines between them`;
}

function quotingCure(line: string): string | undefined {
  const mark = MARKED_TEXT.exec(line)?.[1]?.trim();
  if (!mark) return undefined;
  return `text that starts with ${mark} needs ${mark === '"' ? "single quotes (')" : 'double quotes (")'} around all of it`;
}
