// Parses text that someone is still typing, by patching a copy of it until the parser accepts that.
import { parse, type ParseOptions } from "@pipe-adverbs/parser";
import type { ParseError } from "@babel/parser";
import type * as t from "@babel/types";
import { descendants, type Node, type Path, type Range } from "./tree";

export interface Fault {
  offset: number;
  message: string;
  /** Otherwise TypeScript will probably report it too, in the words that its users know. */
  isAboutPipes: boolean;
}

export interface Parsed {
  /** Positions are those of the unpatched text, so a node that a patch made up is empty. */
  root?: Path;
  comments: (t.Comment & Range)[];
  faults: Fault[];
}

/** Replaces `start` to `end` of the source. */
interface Patch extends Range {
  text: string;
}

interface Attempt {
  patches: Patch[];
  file?: ReturnType<typeof parse>;
  /** What stopped the parser. */
  fault?: Fault;
  /** Whether the parser refused the last patch itself. */
  isRefused?: boolean;
}

const INSERTIONS = [" _", ")", "]", "}", ":> _", "> _", " _:> _", " : _", " {}", "/>", ";"];

/** Bounds the work on a hopeless file. */
const MAX_PATCHES = 12;

export function parseTolerantly(source: string, options: ParseOptions): Parsed {
  const faults: Fault[] = [];
  let best: Attempt | undefined = attempt(source, [], options);
  while (best?.fault) {
    if (best.fault.offset !== faults.at(-1)?.offset) faults.push(best.fault);
    best = best.patches.length < MAX_PATCHES ? improve(source, best, options) : undefined;
  }
  if (!best?.file) return { comments: [], faults: faults.slice(0, 1) };

  const { file, patches } = best;
  const root: Path = { node: file.program as Node, key: "program" };
  const comments = file.comments as Parsed["comments"];
  if (patches.length > 0) moveBack([...descendants(root).map(({ node }) => node), ...comments], patches);
  for (const error of file.errors ?? []) {
    const fault = toFault(error, patches);
    if (fault.isAboutPipes && !patches.some(({ start }) => start === fault.offset)) faults.push(fault);
  }
  return { root, comments, faults };
}

/** Adds the patch that takes the parser furthest. */
function improve(source: string, current: Attempt, options: ParseOptions): Attempt | undefined {
  const { offset } = current.fault!;
  let best: Attempt | undefined;
  for (const patch of candidates(source, offset)) {
    if (patch.start < (current.patches.at(-1)?.end ?? 0)) continue;
    const next = attempt(source, [...current.patches, patch], options);
    if (!next.fault) return next;
    const isFurther = best ? next.fault.offset > best.fault!.offset : next.fault.offset >= offset;
    if (isFurther && !next.isRefused) best = next;
  }
  return best;
}

function* candidates(source: string, offset: number): Generator<Patch> {
  const endOfTextBefore = (position: number): number => source.slice(0, position).trimEnd().length;
  const lineStart = source.slice(0, offset).lastIndexOf("\n") + 1;
  // An unfinished line swallows the start of the next one, and the parser stops only there.
  for (const start of new Set([endOfTextBefore(lineStart), endOfTextBefore(offset), offset])) {
    for (const text of INSERTIONS) yield { start, end: start, text };
  }
  const lineEnd = offset + source.slice(offset).search(/[\r\n]|$/);
  if (lineEnd > offset) yield { start: offset, end: lineEnd, text: "" };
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

/** The parser goes on after these, but with the wrong idea of where the statement ends. */
function isDerailing({ reasonCode }: ParseError): boolean {
  return reasonCode === "MissingSemicolon" || reasonCode === "UnexpectedKeyword";
}

function toFault(error: ParseError, patches: Patch[]): Fault {
  return {
    offset: sourceOffset(error.loc.index, patches),
    message: error.message.replace(/ \(\d+:\d+\)$/, ""),
    isAboutPipes: error.syntaxPlugin === "pipelineOperator",
  };
}

function moveBack(nodes: (Range & { operatorRange?: number[] })[], patches: Patch[]): void {
  for (const node of new Set(nodes)) {
    node.start = sourceOffset(node.start, patches);
    node.end = sourceOffset(node.end, patches);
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
