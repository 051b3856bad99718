// Copies a file, and hands each construct that TypeScript cannot read to its own rewrite.
import { hasStar, type TopicToken } from "@pipe-adverbs/parser";
import type * as t from "@babel/types";
import type { FileNames } from "./file-names";
import { GENERATED_PREFIX } from "./generated-names";
import type * as helpers from "./helpers";
import { HELPERS } from "./modules";
import type { Output } from "./output";
import type { RepairedParse } from "./repair";
import { isListedStatement } from "./shape";
import type { OffsetRange } from "./range";
import { children, startsFrame, startsOwnThis, type Node, type Path } from "./tree";

export type HelperName = keyof typeof helpers;

/** How the topic of the innermost step is written. */
export interface Topic {
  /** The operator of the topic's step. */
  operator: OffsetRange;
  /** Whether each use is the same reference to TypeScript, so that a test of one narrows the next. */
  isNarrowable: boolean;
  /** The input, if it is written in the place of the topic. */
  input?: Path;
  /** How many steps in a row have put their input in the place of their topic, up to this one. */
  inlinedSteps?: number;
  write(use: Path, context: Context): void;
}

export type Write = () => void;

/** How a block under a built-in modifier is written. */
export interface BuiltIn {
  /** The helper that takes the statements as a function. Without one, they run on the spot. */
  run?: "call" | "iterator" | "asyncIterator";
  /** The helper that gives the type inside the context. */
  unwrap: HelperName;
  awaits: boolean;
  /** Whether the block yields. It then has no `return`, and its function returns what it yields. */
  yields: boolean;
}

/** What the constructs around a node have decided about how it is written. */
export interface Context {
  topic?: Topic;
  /** A test that is written for its own sake, and not for the narrowing that it does. */
  beingChecked?: Node;
  /** In a test that is written for its narrowing alone, the input that each step's name stands for. */
  inputsByName?: Map<t.Node, Write>;
  /** Whether the node is inside a generated arrow function, which is never async. */
  inArrow?: boolean;
  /** Inside a generated generator, the parameters that stand for `this` and its kin, by source text. */
  borrowed?: Map<string, string>;
  /** Inside a generated generator, the parameter that has the type of a `yield`, if one is needed. */
  sent?: string;
  /** In a block under a built-in modifier, that modifier. */
  builtIn?: BuiltIn;
  /** In any other block, the parameter that stands for each `await`. */
  awaited?: Map<t.Node, string>;
}

/** Gives the way to write the node at `path`, if that node is this construct. */
export type Construct = (writer: Writer, path: Path, context: Context) => Write | undefined;

export interface FileFacts {
  topicToken: TopicToken;
  runtimeModule: string;
  source: string;
  comments: RepairedParse["comments"];
  isTypeScript: boolean;
  /** An expression with the type of the module at `path`. */
  module(path: string): string;
}

export class Writer {
  constructor(
    readonly file: FileFacts,
    readonly names: FileNames,
    readonly out: Output,
    private readonly constructs: readonly Construct[],
  ) {}

  /** Writes `range`, which is the node at `path` and perhaps some comments around it. */
  write(path: Path, context: Context, range: OffsetRange = path.node): void {
    this.writeAll([path], context, range);
  }

  /** Writes `range`, which holds the nodes at `paths` and no others. */
  writeAll(paths: Path[], context: Context, range: OffsetRange): void {
    let cursor = range.start;
    let statementStart: number | undefined;
    const visit = (path: Path, outer: Context): void => {
      const context = startsFrame(path) ? enterFrame(path, outer) : outer;
      if (isListedStatement(path)) statementStart = path.node.start;
      const rewrite = this.rewriteFor(path, context);
      if (!rewrite) return this.out.nest(() => children(path).forEach((next) => visit(next, context)));
      const start = Math.max(cursor, this.startWithJsDoc(path.node));
      if (start > cursor) this.out.copy({ start: cursor, end: start });
      // A parenthesis would continue a line that has no semicolon. The space keeps `typeof%` in two words.
      this.out.glue(path.node.start === statementStart ? ";" : " ");
      this.out.rewrite(path.node, rewrite);
      this.out.glue(" ");
      cursor = path.node.end;
    };
    for (const path of paths) visit(path, context);
    this.out.copy({ start: cursor, end: Math.max(cursor, range.end) });
  }

  /** A name that is unique to `offset`, and that messages show as `label`. */
  variable(offset: number, label: string, suffix = ""): string {
    const name = GENERATED_PREFIX + offset + suffix;
    this.out.labels.set(name, label);
    return name;
  }

  helper(name: HelperName, writeArguments: Write): void {
    this.out.glue(`${this.module(HELPERS)}.${name}(`);
    writeArguments();
    this.out.glue(")");
  }

  module(path: string): string {
    return this.file.module(path);
  }

  /** Where `node` starts, with any JSDoc comment that must stay next to it: a cast, or the type of a `=*`. */
  startWithJsDoc(node: Node): number {
    const { source, comments, isTypeScript } = this.file;
    const { start } = node;
    const mayBeCast = !isTypeScript && source[start] === "(";
    if (!mayBeCast && !(node.type === "VariableDeclaration" && hasStar(node))) return start;
    const comment = comments.findLast(({ end }) => end <= start);
    const isJsDoc = comment?.value.startsWith("*") && source.slice(comment.end, start).trim() === "";
    return isJsDoc ? comment!.start : start;
  }

  textOf({ start, end }: OffsetRange): string {
    return this.file.source.slice(start, end);
  }

  private rewriteFor(path: Path, context: Context): Write | undefined {
    for (const construct of this.constructs) {
      const rewrite = construct(this, path, context);
      if (rewrite) return rewrite;
    }
    return undefined;
  }
}

/** A test that is the whole body of an arrow starts a frame each time that it is written, so `beingChecked` stays. */
function enterFrame(path: Path, { topic, beingChecked, borrowed }: Context): Context {
  return { topic, beingChecked, borrowed: startsOwnThis(path) ? undefined : borrowed };
}
