import type * as t from "@babel/types";

type Range = [start: number, end: number];

interface Modified {
  modifier: t.Expression;
  body: t.BlockStatement;
  /** `modifierText` is the modifier's source text, without the parentheses around it. */
  extra?: Record<string, unknown> & { modifierText?: string };
}

/** `in @modifier { … }` */
export interface ContextBlock extends Modified, Omit<t.ThisExpression, "type" | "extra"> {
  type: "ContextBlock";
  /** From `in` to just after the `@`. */
  operatorRange: Range;
}

/** `@modifier function name() { … }`. The node starts at the `@`. */
export type ContextFunction = (t.FunctionDeclaration | t.FunctionExpression) &
  Modified & {
    /** From the `@` to just before `function`. */
    operatorRange: Range;
  };

/** `id =* init` in a declaration, or `and id of init` in a loop. The node starts at `id`. */
export interface ContextDeclarator extends t.VariableDeclarator {
  init: t.Expression;
  /** The `=*` or the `of`. */
  operatorRange: Range;
  /** The `and` before it, if any. */
  andRange?: Range;
}

/** `const a =* x and b =* y;` */
export interface StarDeclaration extends t.VariableDeclaration {
  star: true;
  declarations: ContextDeclarator[];
}

/** `do* expression;` or `return* argument;` */
export type StarStatement = (t.ExpressionStatement | t.ReturnStatement) & {
  star: true;
  /** The keyword and its star. */
  operatorRange: Range;
};

/** `for (const a of x and b of y) …` */
export interface ForOfAndStatement extends t.ForOfStatement {
  and: ContextDeclarator[];
}

export function isContextBlock(node: { type: string }): node is ContextBlock {
  return node.type === "ContextBlock";
}

export function isContextFunction(node: { type: string }): node is ContextFunction {
  return (node.type === "FunctionDeclaration" || node.type === "FunctionExpression") && "modifier" in node;
}

export function hasStar(node: { type: string }): node is StarDeclaration | StarStatement {
  return "star" in node;
}

export function isForOfAnd(node: { type: string }): node is ForOfAndStatement {
  return node.type === "ForOfStatement" && "and" in node;
}

/** Babel's types do not know a block, so a check of a `t.Node` alone would narrow it to `never`. */
export function asContext(node: { type: string }): ContextBlock | ContextFunction | undefined {
  return isContextBlock(node) || isContextFunction(node) ? node : undefined;
}
