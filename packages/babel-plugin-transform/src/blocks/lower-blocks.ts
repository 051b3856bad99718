// Turns context blocks into plain calls and arrows, before any pipe is analysed.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { inPlaceOf, visitChildren } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isContextBlock, type ContextBlock, type ContextFunction } from "@pipe-adverbs/parser";
import { CONTEXT_EXPORTS, asContext, builtInModifiers, translate } from "@pipe-adverbs/parser/internal";
import type { Settings } from "../options";
import { arrow, helper } from "./build";
import { writeCalls } from "./calls";
import { fitsAsyncFunction, fitsChecks, withAwaits, withChecks } from "./direct";
import { Names } from "./names";

/** @param file Only for output that coverage tools may read. */
export function lowerBlocks(program: t.Program, { optimize }: Settings, file?: BabelFile): void {
  const builtIns = builtInModifiers(program);
  const names = new Names(program);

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
    const { modifier, body, extra } = context;
    const builtIn = builtIns.get(context);
    if (optimize && builtIn === "maybe" && fitsChecks(body))
      return t.callExpression(arrow([], withChecks(body, names, file)), []);
    if (optimize && builtIn === "Promise" && fitsAsyncFunction(body)) {
      return t.callExpression({ ...arrow([], withAwaits(body, names)), async: true }, []);
    }

    const calls = names.free("context");
    return t.callExpression({ ...helper("runBlock"), loc: modifier.loc }, [
      builtIn ? inPlaceOf(modifier, helper(CONTEXT_EXPORTS[builtIn])) : modifier,
      t.stringLiteral(extra?.modifierText ?? "modifier"),
      arrow([t.identifier(calls)], writeCalls(translate(body), calls, names)),
    ]);
  }

  lower(program);
}
