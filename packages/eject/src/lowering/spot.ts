// What lowering knows about a file, and about the code around a node.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { dot, type Facts } from "@pipe-adverbs/babel-plugin-transform/internal";
import { nodesIn } from "@pipe-adverbs/parser/meaning";
import type { Imports, ImportUser } from "./imports";
import type { NewNames } from "./names";
import type { Survey } from "./survey";

export interface FileJob extends Survey {
  file: BabelFile;
  facts: Facts;
  imports: Imports;
  names: NewNames;
  isTyped: boolean;
  /** Whether the text is for tools that report by line. See lines.ts. */
  keepsLines: boolean;
  /** The words of the rest of a component, which shares its scope with the script. */
  sharedNames: Set<string>;
  /** The lines that a comment such as `@ts-expect-error` applies to. */
  directedLines: Set<number>;
}

/** A point in the code, with what stands around it. */
export interface Spot extends ImportUser {
  job: FileJob;
  lower<Node extends t.Node>(node: Node, spot: Spot): Node;
  /** Gives what stands for one use of the topic. */
  topic: (() => t.Expression) | undefined;
  /** The variables of the steps around this spot, which no new name may hide. */
  open: readonly string[];
  /** The variables that the nearest list of statements has gained. */
  blockNames: Set<string>;
  /** The new statements that will go before the one that this spot is in. */
  before: t.Statement[];
  /** Whether nothing that matters runs earlier in the statement, so that code may move from here to `before`. */
  isFirst: boolean;
  /** The first line of the user's code that comes before this spot in its statement. It is `Infinity` if none does. */
  headLine: number;
  /** Whether this spot may run many times for one run of `before`, as a loop's test does. */
  repeats: boolean;
  /** The function that the source puts this spot in. */
  owner: t.Function | undefined;
  /** Whether a body around this spot, within `owner`, has become a generator. */
  inGenerator: boolean;
  /** Gives a variable that holds a value of the code around that generator, such as its `this`. */
  borrow: ((base: string, value: t.Expression) => t.Expression) | undefined;
}

/** A name for the parameter of a new function. */
export function parameterName(base: string, { job, open }: Spot): string {
  return job.names.scoped(base, (name) => open.includes(name));
}

/** A name for a variable in `before`. */
export function variableName(base: string, { job, open, blockNames }: Spot): string {
  // In a long block, counting from 1 each time would take quadratic time.
  const start = blockNames.size < 100 ? base : `${base}${blockNames.size + 1}`;
  const name = job.names.scoped(start, (name) => blockNames.has(name) || open.includes(name));
  blockNames.add(name);
  return name;
}

/** A use of a new variable that keeps its value. */
export function constantUse(name: string, { job }: Spot): t.Expression {
  const use = job.names.isSlot(name) ? dot(t.identifier(name), "value") : t.identifier(name);
  job.reads.set(use, "constant");
  return use;
}

/** Whether `node` is a name or a `this` that gives the same value wherever it is written again. */
export function isConstantName(node: t.Node, { job }: Spot): boolean {
  return !t.isMemberExpression(node) && job.reads.get(node) === "constant";
}

/** The spot at the start of a new list of statements. */
export function newBlock(spot: Spot): Spot {
  return { ...spot, blockNames: new Set(), before: [], isFirst: true, headLine: Infinity, repeats: false };
}

export const namesIn = (root: t.Node): string[] =>
  nodesIn(root).flatMap((node) => (t.isIdentifier(node) ? [node.name] : []));

export const notFirst = (spot: Spot): Spot => (spot.isFirst ? { ...spot, isFirst: false } : spot);

export const declareLet = (name: string): t.Statement =>
  t.variableDeclaration("let", [t.variableDeclarator(t.identifier(name))]);

/** `undefined`, or `void 0` in a file that declares a variable of that name. */
export function undefinedIn({ file }: FileJob): t.Expression {
  return file.scope.hasReference("undefined")
    ? t.unaryExpression("void", t.numericLiteral(0))
    : t.identifier("undefined");
}
