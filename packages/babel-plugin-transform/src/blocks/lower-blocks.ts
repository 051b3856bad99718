// Turns context blocks into plain calls and arrows, before any pipe is analysed.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isContextBlock, type ContextBlock, type ContextFunction } from "@pipe-adverbs/parser";
import { asContext, meansFunction, translate } from "@pipe-adverbs/parser/internal";
import {
  Resolver,
  Scopes,
  findNode,
  marksOf,
  staticKey,
  unwrap,
  visitChildren,
} from "@pipe-adverbs/parser/meaning";
import type { Settings } from "@pipe-adverbs/parser/meaning";
import { runtimeExport } from "../nodes";
import { absorb, onlyValueOf } from "./absorb";
import { arrow } from "./build";
import { writeCalls } from "./calls";
import { asFunction } from "./direct";
import { BlockVariables } from "./variables";

interface BlockOutput {
  /** Given only if coverage tools may read the output, which then gets their hints. */
  file?: BabelFile;
  reservedNames?: readonly string[];
}

/** Gives the modifiers that the compiled blocks no longer mention, whose imports may now be unused. */
export function lowerBlocks(
  program: t.Program,
  { optimize, runtimeModule }: Settings,
  { file, reservedNames = [] }: BlockOutput = {},
): t.Expression[] {
  const scopes = new Scopes(program);
  const resolver = new Resolver(scopes, runtimeModule);
  const names = new BlockVariables(program);
  for (const name of reservedNames) names.claim(name);
  const dropped: t.Expression[] = [];
  /** By the call that a sync block became, the function that it calls. */
  const syncFunctions = new Map<t.Node | undefined, t.ArrowFunctionExpression>();
  const isOwnPromise = (node: t.Node): boolean =>
    t.isIdentifier(node, { name: "Promise" }) && scopes.declarationOf(node) !== undefined;
  const declaresPromise = reservedNames.includes("Promise") || findNode(program, isOwnPromise) !== undefined;
  const output = { names, file, favoursSpeed: optimize, declaresPromise, makesResult };

  /** Whether it is `Result.ok(…)` or `Result.error(…)`. */
  function makesResult(expression: t.Expression): boolean {
    const call = unwrap(expression);
    if (!t.isCallExpression(call) || !t.isMemberExpression(call.callee)) return false;
    const { object, property, computed } = call.callee;
    const owner = resolver.modifierOf(object);
    return Boolean(owner?.unwrapsResults) && /^(ok|error)$/.test(staticKey(property, computed) ?? "");
  }

  function lower(node: t.Node): t.Node {
    visitChildren(node, lower);
    const context = asContext(node);
    if (context && isContextBlock(context)) return inPlaceOf(node, lowerContext(context));
    if (context) {
      const { body } = context;
      const result = { ...t.returnStatement(lowerContext(context)), loc: body.loc };
      context.body = inPlaceOf(body, t.blockStatement([result], body.directives));
      delete (context as Partial<ContextFunction>).modifier;
    }
    if (!t.isFunction(node)) return node;
    const call = onlyValueOf(node);
    const inner = syncFunctions.get(call);
    if (inner && (context || call === node.body || mayLoseReturn(node.body, call!))) absorb(node, inner);
    return node;
  }

  /** A `return` that the user wrote may have a comment for a tool, and a reader would miss its indentation. */
  function mayLoseReturn(body: t.Node, value: t.Node): boolean {
    const isIn = (node: t.Node, { start }: t.Comment): boolean => node.start! < start! && start! < node.end!;
    return optimize && !file?.ast.comments?.some((comment) => isIn(body, comment) && !isIn(value, comment));
  }

  function lowerContext(context: ContextBlock | ContextFunction): t.Expression {
    const { modifier, body } = context;
    const known = resolver.modifierOf(modifier);
    if (known && meansFunction(body, known)) {
      const inner = { ...arrow([], asFunction(context, known, output)), async: Boolean(known.isAsync) };
      const call = t.callExpression(inner, []);
      if (!inner.async) syncFunctions.set(call, inner);
      // A constant that is read too early must throw.
      if (!known.constants.every((use) => scopes.isInitialised(use)))
        return t.sequenceExpression([{ ...t.unaryExpression("void", modifier), loc: modifier.loc }, call]);
      dropped.push(modifier);
      return call;
    }

    const calls = names.like("context");
    return t.callExpression({ ...runtimeExport("runBlock"), loc: modifier.loc }, [
      readOf(modifier),
      t.stringLiteral(marksOf(context).modifierText ?? "modifier"),
      arrow([t.identifier(calls)], writeCalls(translate(body), calls, names)),
    ]);
  }

  /** How compiled code gets hold of a modifier. */
  function readOf(modifier: t.Expression): t.Expression {
    const known = resolver.modifierOf(modifier);
    if (known?.isImplicit) return inPlaceOf(modifier, runtimeExport(known.name));
    const name = resolver.unimportedModifierIn(modifier)?.name;
    if (!name || reservedNames.includes(name)) return modifier;
    // It may be a global. If it is not, the helper's error names the import.
    const read = t.arrowFunctionExpression([], modifier);
    return t.callExpression({ ...runtimeExport("globalAdverb"), loc: modifier.loc }, [
      t.stringLiteral(name),
      read,
    ]);
  }

  lower(program);
  return dropped;
}
