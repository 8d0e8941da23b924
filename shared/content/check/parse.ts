import { Composer, CST, Lexer, type ParsedNode, Parser, type YAMLMap, type YAMLParseError } from "yaml";

export const MAX_DEPTH = 40;
export const TOO_DEEP = `lists and fields are nested more than ${MAX_DEPTH} deep`;
const TOO_MANY = "there are far more values here than any list or table takes";
const SECOND_DOCUMENT = "a second document starts here; remove the line with --- or ...";

/** In one list or set of fields. The longest that the schema allows has 2,000. */
const MAX_ITEMS = 4000;
/** Values and punctuation in one of a file's top entries. The fullest that the schema allows has about half. */
const MAX_ENTRY_TOKENS = 400_000;
/** The parser's tree takes some 700 bytes a value, so finished entries are composed, and let go, this often. */
const BATCH_TOKENS = 10_000;
/** Tokens that stand for no value. `scalar` is only the lexer's notice that one follows. */
const LAYOUT = ["space", "newline", "comment", "scalar"];
/** Empty documents and directives may surround the one that counts. */
const MAX_PRELUDE = 1000;

/** Why a text could not be parsed. `tokens` are those around the parser's own error, if it was one. */
export class SyntaxFailure extends Error {
  readonly offset: number;
  readonly parsing?: { error: YAMLParseError; tokens: CST.Token[] };

  constructor(message: string, offset: number, parsing?: SyntaxFailure["parsing"]) {
    super(message);
    this.offset = offset;
    this.parsing = parsing;
  }
}

/** The nodes of a text's one document, in bounded memory. Throws a SyntaxFailure at the first error. */
export function parseNodes(text: string, onNewLine: (offset: number) => void): ParsedNode | null {
  const parser = new Parser(onNewLine);
  const tokens: CST.Token[] = [];
  const batches: YAMLMap.Parsed[] = [];
  let [held, entries, outside] = [0, 0, 0];
  // Fed piece by piece, so that what is too deep or too long is refused before it is composed.
  for (const lexeme of new Lexer().lex(text)) {
    tokens.push(...parser.next(lexeme));
    if (parser.stack.length > MAX_DEPTH) throw new SyntaxFailure(TOO_DEEP, parser.offset);
    if (tokens.at(-1)?.type === "error") break;
    if (LAYOUT.includes(CST.tokenType(lexeme) ?? "")) continue;
    if (parser.stack.length <= 1 && ++outside > MAX_PRELUDE) throw new SyntaxFailure(SECOND_DOCUMENT, parser.offset);
    const isOverlong = parser.stack.some((token) => "items" in token && token.items.length > MAX_ITEMS);
    if (isOverlong || ++held > MAX_ENTRY_TOKENS || entries > MAX_ITEMS)
      throw new SyntaxFailure(TOO_MANY, parser.offset);
    const finished = held > BATCH_TOKENS && takeFinished(parser.stack[1]);
    if (!finished) continue;
    const batch = compose([{ type: "document", offset: 0, start: [], value: finished }], text) as YAMLMap.Parsed;
    if (finished.type === "block-map") parser.stack[1]!.offset = batch.range[1];
    batches.push(batch);
    entries += finished.items.length;
    held = 0;
  }
  const root = compose([...tokens, ...parser.end()], text);
  if (batches.length > 0) {
    const last = root as YAMLMap.Parsed;
    last.range[0] = batches[0]!.range[0];
    last.items = [...batches, last].flatMap(({ items }) => items);
  }
  return root;
}

/**
 * Takes the finished entries out of a file's fields, whether those are indented or in braces as in JSON. The parser still
 * looks at the last two, to see which of them a comment belongs to.
 */
function takeFinished(top: CST.Token | undefined): CST.BlockMap | CST.FlowCollection | undefined {
  if (!top || !("items" in top) || top.items.length <= 2) return undefined;
  if (top.type === "block-map") return { ...top, items: top.items.splice(0, top.items.length - 2) };
  if (top.type !== "flow-collection" || top.start.source !== "{") return undefined;
  // The comma between the two halves closes the first.
  const { start } = top.items.at(-2)!;
  const at = start.findIndex(({ type }) => type === "comma");
  if (at < 0) return undefined;
  const end: CST.SourceToken = { ...start.splice(at, 1)[0]!, type: "flow-map-end", source: "}" };
  return { ...top, items: top.items.splice(0, top.items.length - 2), end: [end] };
}

function compose(tokens: CST.Token[], text: string): ParsedNode | null {
  // With known tags, `!!omap` and its like would make nodes of other kinds before they could be refused.
  const composer = new Composer({ schema: "core", uniqueKeys: false, resolveKnownTags: false });
  let root: ParsedNode | null = null;
  for (const { contents, errors, range } of composer.compose(tokens, true, text.length)) {
    const [error] = errors;
    if (error) throw new SyntaxFailure(error.message, error.pos[0], { error, tokens });
    if (!contents || contents.range[0] === contents.range[1]) continue;
    if (root) throw new SyntaxFailure(SECOND_DOCUMENT, range[0]);
    root = contents;
  }
  return root;
}
