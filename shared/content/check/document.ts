import { isAlias, isMap, isScalar, isSeq, type ParsedNode, type YAMLMap } from "yaml";
import { decode } from "./decode.ts";
import { type Fault, MAX_FAULTS, type Path, quote } from "./faults.ts";
import { MAX_DEPTH, TOO_DEEP } from "./parse.ts";
import { isInCurlyQuotes, misreading } from "./scalars.ts";
import { parseSyntax } from "./syntax.ts";
import { isFields } from "./wording.ts";

/** One file as plain data. */
export interface Document {
  /** Missing if the file could not be read at all. */
  value?: Record<string, unknown>;
  faults: Fault[];
  warnings: Fault[];
  /** The values that the faults make unreliable. */
  doubted: Path[];
  /** The line of a value or, if it is missing, of what should hold it. */
  lineOf(path: Path): number;
}

/** How many more values and characters a pack's files may expand to, aliases included. */
export interface Budget {
  left: number;
}

const IF_TEXT = "; if this is text, put it in quotes";

class Refusal extends Error {}

/** `place` is where the file's content goes in the pack. */
export function readDocument(bytes: Uint8Array, place: Path, budget: Budget, mayBeEmpty: boolean): Document {
  const decoded = decode(bytes);
  const syntax = "text" in decoded ? parseSyntax(decoded.text) : { errors: [decoded] };
  if ("errors" in syntax) return unreadable(syntax.errors);
  const { root, lineAt } = syntax;
  if (!root && !mayBeEmpty) return unreadable([{ line: 1, cause: "the file is empty" }]);

  const faults: Fault[] = [];
  const warnings: Fault[] = [];
  const doubted: Path[] = [];
  const anchors = new Map<string, { value: unknown; size: number }>();
  /** For each list and set of fields, where its parts start in the text. */
  const offsets = new Map<unknown, Map<string | number, number> | number[]>();
  let offset = 0;

  function fault(node: ParsedNode, path: Path, cause: string, doubt?: Path): void {
    if (faults.length >= MAX_FAULTS) return;
    faults.push({ line: lineAt(node.range[0]), path, cause });
    if (doubt) doubted.push(doubt);
  }

  function spend(size: number): void {
    if ((budget.left -= size) < 0) throw new Refusal("the aliases (*name) expand past the limit of 2 MB for a pack");
  }

  function convert(node: ParsedNode | null, path: Path): unknown {
    if (!node) return null;
    offset = node.range[0];
    if (path.length > MAX_DEPTH) throw new Refusal(TOO_DEEP);
    if (isAlias(node)) {
      const anchor = anchors.get(node.source);
      if (!anchor)
        fault(node, path, `the alias *${node.source} has no finished anchor &${node.source} above it${IF_TEXT}`, path);
      spend(anchor?.size ?? 1);
      return anchor?.value;
    }
    if (node.tag)
      fault(node, path, `a pack is plain data, so the tag ${quote(node.tag)} is not allowed${IF_TEXT}`, path);
    const before = budget.left;
    spend(isScalar(node) ? Math.max(1, node.source.length) : 1);
    let value: unknown;
    if (isSeq(node)) {
      value = node.items.map((item, i) => convert(item, [...path, i]));
      offsets.set(
        value,
        node.items.map((item) => (item.range ?? node.range)[0]),
      );
    } else if (isMap(node)) value = convertFields(node, path);
    else {
      value = node.value;
      if (isInCurlyQuotes(node)) {
        fault(node, path, 'is in curly quotes, which YAML reads as part of the text; use straight ones (")', path);
      }
      const cause = warnings.length < MAX_FAULTS && misreading(node, path, place);
      if (cause) warnings.push({ line: lineAt(node.range[0]), path, cause });
    }
    if (node.anchor) anchors.set(node.anchor, { value, size: before - budget.left });
    return value;
  }

  function convertFields(node: YAMLMap.Parsed, path: Path): Record<string, unknown> {
    const fields: Record<string, unknown> = {};
    const starts = new Map<string, number>();
    let last = path;
    for (const { key, value } of node.items) {
      const name = isScalar(key) ? key.source : undefined;
      const at = [...path, name ?? ""];
      if (name === undefined || name === "__proto__") fault(key ?? node, path, "a key here is not a plain name");
      else if (!value) fault(key, last, strayCause(name), name.includes(":") ? [...path, name.split(":")[0]!] : last);
      else if (starts.has(name)) fault(key, at, `duplicate key; it is already on line ${lineAt(starts.get(name)!)}`);
      else if (name === "<<") {
        for (const merged of [convert(value, at)].flat()) {
          if (!isFields(merged)) fault(key, at, "can only merge in fields, as in `<<: *name`");
          else for (const field in merged) if (!Object.hasOwn(fields, field)) fields[field] = merged[field];
        }
      } else {
        starts.set(name, key.range[0]);
        fields[name] = convert(value, (last = at));
      }
    }
    offsets.set(fields, starts);
    return fields;
  }

  try {
    const value = convert(root, []) ?? {};
    if (!isFields(value))
      return unreadable([{ line: 1, cause: "the file must hold fields, each written `name: value`" }]);
    const lineOf = (path: Path): number => {
      let [part, start]: [unknown, number] = [value, root?.range[0] ?? 0];
      for (const key of path) {
        const starts = offsets.get(part);
        start = (Array.isArray(starts) ? starts[key as number] : starts?.get(key)) ?? start;
        part = (part as Record<string, unknown> | undefined)?.[key];
      }
      return lineAt(start);
    };
    return { value, faults, warnings, doubted, lineOf };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return unreadable([{ line: lineAt(offset), cause: error.message }]);
  }
}

/** Between braces a comma ends a value, and whatever follows it becomes a key with no value. */
function strayCause(word: string): string {
  if (/^\d/.test(word)) return "a number has no comma: write one and a half as 1.5, and a thousand as 1000";
  if (word.includes(":")) return `${quote(word)} needs a space after its colon`;
  return `${quote(word)} stands alone; give it a value or, if it belongs to text with a comma, put that text in quotes`;
}

function unreadable(errors: { line: number; cause: string }[]): Document {
  const faults = errors.slice(0, MAX_FAULTS).map((error) => ({ ...error, path: [] }));
  return { faults, warnings: [], doubted: [], lineOf: () => 1 };
}
