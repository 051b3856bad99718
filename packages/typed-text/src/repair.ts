// Parses text that someone is still typing, by patching a copy of it until the parser accepts that.
import { parse, type ParseOptions } from "@pipe-adverbs/parser";
import type { ParseError } from "@babel/parser";
import type * as t from "@babel/types";
import { AWAIT_OUTSIDE_ASYNC } from "./codes";
import type { OffsetRange } from "./range";
import { descendants, type Node, type Path } from "./tree";

export interface ParseFault {
  offset: number;
  message: string;
  /** Whether the fault is in our syntax. TypeScript probably reports any other, in the words that its users know. */
  isAboutPipes: boolean;
  /** The code under which TypeScript reports the fault among the type errors, where it hides no others. */
  code?: number;
}

export interface RepairedParse {
  /** The tree, with the positions of the unpatched text. So a node that a patch made up is empty. */
  root?: Path;
  comments: (t.Comment & OffsetRange)[];
  faults: ParseFault[];
}

/** Text that replaces a range of the source. */
interface Patch extends OffsetRange {
  text: string;
}

interface Attempt {
  patches: Patch[];
  file?: ReturnType<typeof parse>;
  /** What stopped the parser. */
  fault?: ParseFault;
  /** Whether the parser refused the last patch itself. */
  isRefused?: boolean;
}

/** What a patch may be made of, the likeliest first. */
const TOKENS = [")", "]", "}", " _", ": _", "/>", "> _", " {}", "()", ";", " while (_)"];

// These limits bound the work on a hopeless file.
const MAX_PATCHES = 5;
const MAX_TOKENS = 6;

export function parseTolerantly(source: string, options: ParseOptions): RepairedParse {
  const faults: ParseFault[] = [];
  let best: Attempt | undefined = attempt(source, [], options);
  while (best?.fault) {
    faults.push(best.fault);
    best = faults.length <= MAX_PATCHES ? improve(source, best, options) : undefined;
  }
  if (!best?.file) return { comments: [], faults: faults.slice(0, 1) };

  const { file, patches } = best;
  const root: Path = { node: file.program as Node, key: "program" };
  const comments = file.comments as RepairedParse["comments"];
  if (patches.length > 0) moveBack([...descendants(root).map(({ node }) => node), ...comments], patches);
  for (const error of file.errors ?? []) {
    const fault = toFault(error, patches);
    if (fault.isAboutPipes && !patches.some(({ start }) => start === fault.offset)) faults.push(fault);
  }
  return { root, comments, faults };
}

/** Finds the patches that take the parser furthest past its fault. */
function improve(source: string, current: Attempt, options: ParseOptions): Attempt | undefined {
  const shortened = withoutHead(source, current, options);
  let best: Attempt | undefined;
  for (const next of repairs(source, shortened ?? current, options)) {
    if (!next.fault || next.fault.offset > (best ?? current).fault!.offset) best = next;
    if (!next.fault) break;
  }
  if (!best || !shortened) return best;
  return attempt(source, [...current.patches, ...best.patches.slice(1)], options);
}

/** An attempt without the statements well above the fault. The search for a patch parses many times. */
function withoutHead(
  source: string,
  { fault, patches }: Attempt,
  options: ParseOptions,
): Attempt | undefined {
  const unindentedLines = [...source.slice(0, fault!.offset).matchAll(/(?<=\n)\w/g)];
  const end = unindentedLines.at(-3)?.index ?? 0;
  if (end <= (patches.at(-1)?.end ?? 0)) return undefined;
  const shortened = attempt(source, [{ start: 0, end, text: "" }], options);
  return shortened.fault?.offset === fault!.offset ? shortened : undefined;
}

function* repairs(source: string, current: Attempt, options: ParseOptions): Generator<Attempt> {
  const { offset } = current.fault!;
  const lineStart = (position: number): number => source.slice(0, position).lastIndexOf("\n") + 1;
  const textEnd = (position: number): number => source.slice(0, position).trimEnd().length;
  const previousLineEnd = textEnd(lineStart(offset));
  const lineEnd = offset + source.slice(offset).search(/[\r\n]|$/);
  // An unfinished line swallows the start of the next one, and the parser stops only there.
  const isOpenAbove = previousLineEnd > 0 && source[previousLineEnd - 1] !== ";" && offset < source.length;
  const insertions = [...(isOpenAbove ? [lineStart(offset) - 1] : []), offset].map((at) => [at, at]);
  const removals = [
    [offset, lineEnd],
    [lineStart(offset), lineEnd],
    [lineStart(previousLineEnd), previousLineEnd],
  ];
  for (const [start, end] of [...insertions, ...removals]) {
    const earlier = current.patches.filter((patch) => patch.end <= start);
    const withText = (text: string): Attempt => attempt(source, [...earlier, { start, end, text }], options);
    yield* endings(withText, Math.max(offset, end));
  }
}

/** Grows a patch by the first token that the parser takes, until the parser gets beyond `offset`. */
function* endings(withText: (text: string) => Attempt, offset: number): Generator<Attempt> {
  // The line break ends any comment.
  let text = "\n";
  for (let count = 0; count < MAX_TOKENS; count++) {
    const before = text;
    for (const token of TOKENS) {
      const next = withText(text + token);
      if (next.isRefused) continue;
      yield next;
      if (next.fault && next.fault.offset <= offset) text += token;
      if (text !== before) break;
    }
    if (text === before) return;
  }
}

function attempt(source: string, patches: Patch[], options: ParseOptions): Attempt {
  const text = patches.reduceRight(
    (rest, patch) => rest.slice(0, patch.start) + patch.text + rest.slice(patch.end),
    source,
  );
  let error: ParseError | undefined;
  try {
    const file = parse(text, { ...options, errorRecovery: true });
    if (!(error = file.errors?.find(isDerailing))) return { patches, file };
  } catch (thrown) {
    if (!(thrown instanceof SyntaxError)) throw thrown;
    const fatal = thrown as unknown as ParseError & { earlierErrors?: ParseError[] };
    error = fatal.earlierErrors?.find(isDerailing) ?? fatal;
  }
  const endOfLastPatch = text.length - (source.length - (patches.at(-1)?.end ?? 0));
  return { patches, fault: toFault(error, patches), isRefused: error.loc.index < endOfLastPatch };
}

/** Whether the parser goes on after this error with the wrong idea of where the statement ends. */
function isDerailing({ reasonCode }: ParseError): boolean {
  return reasonCode === "MissingSemicolon" || reasonCode === "UnexpectedKeyword";
}

function toFault(error: ParseError, patches: Patch[]): ParseFault {
  return {
    offset: sourceOffset(error.loc.index, patches),
    message: error.message.replace(/ \(\d+:\d+\)$/, ""),
    isAboutPipes: error.syntaxPlugin === "pipelineOperator",
    code: error.reasonCode === "StepAwaitNotAsync" ? AWAIT_OUTSIDE_ASYNC : undefined,
  };
}

/** Moves the positions of `nodes` from the patched text to the source. */
function moveBack(
  nodes: (OffsetRange & { operatorRange?: number[]; andRange?: number[] })[],
  patches: Patch[],
): void {
  for (const node of new Set(nodes)) {
    node.start = sourceOffset(node.start, patches);
    node.end = sourceOffset(node.end, patches);
    node.andRange &&= node.andRange.map((offset) => sourceOffset(offset, patches));
    node.operatorRange &&= node.operatorRange.map((offset) => sourceOffset(offset, patches));
  }
}

function sourceOffset(offset: number, patches: Patch[]): number {
  for (const { start, end, text } of patches) {
    if (offset < start) break;
    offset = offset < start + text.length ? start : offset - text.length + (end - start);
  }
  return offset;
}
