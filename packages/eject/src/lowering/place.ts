// What lowering knows about a file, and about the code around a node.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import type { Facts } from "@pipe-adverbs/babel-plugin-transform/internal";
import type { Imports } from "./imports";
import type { Survey } from "./survey";

export interface Job extends Survey {
  file: BabelFile;
  facts: Facts;
  imports: Imports;
  isTyped: boolean;
}

/** The variables that one list of statements has gained. */
export class Block {
  readonly names = new Set<string>();
  /** By base, the last number that a name got. */
  readonly counts = new Map<string, number>();
}

export interface Place {
  job: Job;
  lower<Node extends t.Node>(node: Node, place: Place): Node;
  /** Gives what stands for one use of the topic. */
  topic: (() => t.Expression) | undefined;
  /** The variables of the steps around it, which no new name may hide. */
  open: readonly string[];
  block: Block;
  /** The statements that will go before the one that it is in. */
  before: t.Statement[];
  /** Whether nothing that matters runs before it in its statement, so that its code may move to `before`. */
  isFirst: boolean;
  /** Whether it may run many times for one run of `before`. */
  repeats: boolean;
  /** The function that the source puts it in. */
  owner: t.Function | undefined;
  /** Whether a body around it, within `owner`, has become a generator. */
  inGenerator: boolean;
  /** Gives a variable that holds a value of the code around that generator, such as its `this`. */
  borrow: ((base: string, value: t.Expression) => t.Identifier) | undefined;
  /** A call around it that a test runner moves above the file's imports. */
  hoistedBy: "jest" | "vitest" | undefined;
}

const numbered = (base: string, number: number): string => (number === 1 ? base : `${base}${number}`);

/** `base`, or else `base2` and so on. */
export function freeName(base: string, isTaken: (name: string) => boolean): string {
  let number = 1;
  while (isTaken(numbered(base, number))) number++;
  return numbered(base, number);
}

export function parameterName(base: string, { job, open }: Place): string {
  return freeName(base, (name) => job.facts.takenNames.has(name) || open.includes(name));
}

/** A name for a variable in `before`. */
export function variableName(base: string, { job, open, block }: Place): string {
  let number = block.counts.get(base) ?? 0;
  let name: string;
  do name = numbered(base, ++number);
  while (job.facts.takenNames.has(name) || open.includes(name) || block.names.has(name));
  block.counts.set(base, number);
  block.names.add(name);
  return name;
}

/** A use of a new variable that keeps its value. */
export function steadyUse(name: string, { job }: Place): t.Identifier {
  const use = t.identifier(name);
  job.steady.add(use);
  return use;
}

/** The place at the start of a new list of statements. */
export function newBlock(place: Place): Place {
  return { ...place, block: new Block(), before: [], isFirst: true, repeats: false };
}

export const notFirst = (place: Place): Place => (place.isFirst ? { ...place, isFirst: false } : place);

export const declareLet = (name: string): t.Statement =>
  t.variableDeclaration("let", [t.variableDeclarator(t.identifier(name))]);

/** A file may declare a variable of that name. */
export function undefinedIn({ file }: Job): t.Expression {
  return file.scope.hasReference("undefined")
    ? t.unaryExpression("void", t.numericLiteral(0))
    : t.identifier("undefined");
}
