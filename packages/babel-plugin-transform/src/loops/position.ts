// What the writers of a loop share.
import * as t from "@babel/types";
import { hiddenIn } from "../comments/coverage";
import { nameAtDepth, type Place } from "../lowering/place";
import { constant, unnamed } from "../nodes";

export interface Position {
  place: Place;
  /** The variable for the runtime's loop, once one has started. */
  loop: string | undefined;
}

/** Writes the code that takes the chain's value, or each of its items. It is called once for items. */
export type Sink =
  | { takes: "value"; take: Take }
  | { takes: "each" | "asyncEach"; take: Take; /** Whose body gives the items. */ adverb: string };

type Take = (value: t.Expression, at: Position) => t.Statement[];

/** What one loop reads, and how an error names it. */
export interface Source {
  value: t.Expression;
  adverb: string;
  side: "input" | "body";
}

/** Writes a loop's body. `item` is the constant that holds the item. */
export type Round = (item: string, at: Position) => t.Statement[];

export const variable = (base: string, { place }: Position): string => nameAtDepth(base, place);

/** Refers to one of our own constants. */
export const ownConstant = (name: string): t.Identifier => ({
  ...t.identifier(name),
  extra: { isOwnConstant: true },
});

/** Declares `name`, in a statement that coverage tools count as the one that runs `value`. */
export function counted(kind: "const" | "let", name: string, value: t.Expression): t.Statement {
  return t.variableDeclaration(kind, [
    { ...t.variableDeclarator(t.identifier(name), value), loc: value.loc },
  ]);
}

/** Puts `value` in a constant, unless it is one. */
export function stored(
  base: string,
  value: t.Expression,
  at: Position,
): { name: string; store: t.Statement[] } {
  if (t.isIdentifier(value) && value.extra?.isOwnConstant) return { name: value.name, store: [] };
  const name = variable(base, at);
  return { name, store: [counted("const", name, unnamed(value))] };
}

export const inRound = (at: Position): Position => ({ ...at, place: { ...at.place, inLoop: true } });

/** `for (const loop of start) …`, the one round that closes the sources. See loops/ in the runtime. */
export function startedLoop(
  start: t.Expression,
  isAsync: boolean,
  at: Position,
  write: (at: Position) => t.Statement[],
): t.Statement {
  const loop = variable("loop", at);
  const declaration = t.variableDeclaration("const", [t.variableDeclarator(t.identifier(loop))]);
  return t.forOfStatement(declaration, start, t.blockStatement(write({ ...at, loop })), isAsync);
}

export const hidden = <Node extends t.Node>(node: Node, { place }: Position, part?: "else"): Node =>
  hiddenIn(place.job.file, node, part);

/** Istanbul loses a hint on a variable's value, so it goes on the declaration. */
export const hiddenConstant = (name: string, value: t.Expression, at: Position): t.Statement =>
  hidden(constant(t.identifier(name), value), at);

/** A block that stands for no part of the source, though code inside it may. `compile` leaves it unmapped. */
export function scaffolding(statements: t.Statement[]): t.BlockStatement {
  return { ...t.blockStatement(statements), extra: { isScaffolding: true } };
}
