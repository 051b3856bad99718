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
    if (!context) return node;
    const value = lowerContext(context);
    if (isContextBlock(context)) return inPlaceOf(node, value);

    const { body } = context;
    const result = { ...t.returnStatement(value), loc: body.loc };
    context.body = inPlaceOf(body, t.blockStatement([result], body.directives));
    delete (context as Partial<ContextFunction>).modifier;
    return node;
  }

  function lowerContext(context: ContextBlock | ContextFunction): t.Expression {
    const { modifier, body } = context;
    const known = resolver.modifierOf(modifier);
    if (known && meansFunction(body, known)) {
      const statements = asFunction(body, known, output);
      const call = t.callExpression({ ...arrow([], statements), async: Boolean(known.isAsync) }, []);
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
