// Turns context blocks into plain calls and arrows, before any pipe is analysed.
import * as t from "@babel/types";
import { inPlaceOf, visitChildren } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { isContextBlock, type ContextBlock, type ContextFunction } from "@pipe-adverbs/parser";
import { CONTEXT_EXPORTS, asContext, builtInModifiers, translate } from "@pipe-adverbs/parser/internal";
import type { Settings } from "../options";
import { arrow, functionBody, helper } from "./build";
import { writeCalls } from "./calls";
import { fitsAsyncFunction, fitsChecks, withAwaits, withChecks } from "./direct";
import { Names } from "./names";

export function lowerBlocks(program: t.Program, { optimize }: Settings): void {
  const builtIns = builtInModifiers(program);
  const names = new Names(program);

  function lower(node: t.Node): t.Node {
    visitChildren(node, lower);
    const context = asContext(node);
    if (!context) return node;
    const lowered = lowerContext(context);
    if (isContextBlock(context)) {
      return inPlaceOf(node, Array.isArray(lowered) ? t.callExpression(arrow([], lowered), []) : lowered);
    }

    const { body } = context;
    const statements = Array.isArray(lowered) ? lowered : [{ ...t.returnStatement(lowered), loc: body.loc }];
    context.body = inPlaceOf(body, { ...functionBody(statements), directives: body.directives });
    delete (context as Partial<ContextFunction>).modifier;
    return node;
  }

  /** Gives the block's value, or else the statements of a function that returns it. */
  function lowerContext(context: ContextBlock | ContextFunction): t.Expression | t.Statement[] {
    const { modifier, body, extra } = context;
    const builtIn = builtIns.get(context);
    if (optimize && builtIn === "maybe" && fitsChecks(body)) return withChecks(body, names);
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
