// What the writers of a loop share.
import * as t from "@babel/types";
import { marked, marksOf, type Marks } from "@pipe-adverbs/parser/meaning";
import { hiddenIn } from "../comments/coverage";
import { nameAtDepth, type Place } from "../lowering/place";
import { constant, unnamed } from "../nodes";

/** Where in a chain the next statements go. */
export interface LoopSite {
  place: Place;
  /** The variable for the runtime's loop, once one has started. */
  loop: string | undefined;
}

export type ItemKind = "items" | "async items";

/** Writes the code that takes the chain's value, or each of its items. It is called once for items. */
export type Sink =
  | { takes: "value"; take: Take }
  | {
      takes: ItemKind;
      take: Take;
      /** The adverb whose body gives the items, for messages. Each step sets it. */ adverb?: string;
    };

export type Take = (value: t.Expression, at: LoopSite) => t.Statement[];

/** The sink of a chain that is a function's whole body. */
export const RETURN: Sink = {
  takes: "value",
  take: (value) => [{ ...t.returnStatement(value), loc: value.loc }],
};

/** What one loop reads, and how an error names it. */
export interface Source {
  value: t.Expression;
  adverb: string;
  side: "input" | "body";
}

/** Writes a loop's body. `topic` is the constant that holds the item. */
export type Round = (topic: string, at: LoopSite) => t.Statement[];

export const variable = (base: string, { place }: LoopSite): string => nameAtDepth(base, place);

/** Refers to one of our own constants. */
export const ownConstant = (name: string): t.Identifier =>
  marked(t.identifier(name), { isOwnConstant: true });

export const isOwnConstant = (node: t.Node): node is t.Identifier & { extra: Marks } =>
  marksOf(node).isOwnConstant === true;

export const variables = (names: string[]): t.VariableDeclarator[] =>
  names.map((name) => t.variableDeclarator(t.identifier(name)));

/** Declares `name`. Coverage tools and debuggers take that for the statement that runs the code at `loc`. */
export function counted(name: string, value: t.Expression, loc = value.loc): t.VariableDeclarator {
  return { ...t.variableDeclarator(t.identifier(name), Object.assign(unnamed(value), { loc })), loc };
}

/** Puts `value` in a constant, unless it is one. */
export function stored(
  base: string,
  value: t.Expression,
  at: LoopSite,
): { name: string; store: t.Statement[] } {
  if (isOwnConstant(value)) return { name: value.name, store: [] };
  const name = variable(base, at);
  return { name, store: [t.variableDeclaration("const", [counted(name, value)])] };
}

export const inRound = (at: LoopSite): LoopSite => ({ ...at, place: { ...at.place, inLoop: true } });

/** `for (const loop of start) …`, the one round that closes the sources. See loops/ in the runtime. */
export function startedLoop(
  start: t.Expression,
  isAsync: boolean,
  at: LoopSite,
  write: (at: LoopSite) => t.Statement[],
): t.Statement {
  const loop = variable("loop", at);
  const declaration = t.variableDeclaration("const", variables([loop]));
  return t.forOfStatement(declaration, start, t.blockStatement(write({ ...at, loop })), isAsync);
}

/** Keeps generated code, or just its `else`, out of coverage reports. */
export const hidden = <Node extends t.Node>(node: Node, { place }: LoopSite, part?: "else"): Node =>
  hiddenIn(place.job.file, node, part);

/** Istanbul loses a hint on a variable's value, so it goes on the declaration. */
export const hiddenConstant = (name: string, value: t.Expression, at: LoopSite): t.Statement =>
  hidden(constant(t.identifier(name), value), at);

/** A block that stands for no part of the source, though code inside it may. `compile` leaves it unmapped. */
export function scaffolding(statements: t.Statement[]): t.BlockStatement {
  return marked(t.blockStatement(statements), { isScaffolding: true });
}
