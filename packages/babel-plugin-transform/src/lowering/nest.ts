// Each suspending body is a generator inside the one before it. Compiled to ES5, some fifty of them use
// up Babel's stack, so every few levels the rest moves out to the top of the outermost one.
import * as t from "@babel/types";
import { constant } from "../nodes";
import type { Nest, Place } from "./place";

const MAX_LEVELS = 8;

export function withNames(nest: Nest | undefined, names: string[]): Nest | undefined {
  return nest && { ...nest, names: [...new Set([...nest.names, ...names])] };
}

/** Returns what stands for the generator `body` at its level of the nest. */
export function liftIfDeep(body: t.Expression, { lifted, level, names }: Nest, { job }: Place): t.Expression {
  if (level % MAX_LEVELS !== 0) return body;
  const name = job.facts.names.like(`rest${lifted.length + 1}`);
  const variables = (): t.Identifier[] => names.map((variable) => t.identifier(variable));
  lifted.push(constant(t.identifier(name), t.arrowFunctionExpression(variables(), body)));
  return t.callExpression(t.identifier(name), variables());
}
