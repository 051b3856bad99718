// Which statements of a block are operations, and which hold one.
import type * as t from "@babel/types";
import { withoutParentheses } from "../meaning/nodes";
import { hasStar, isForOfAnd, type StarDeclaration } from "./ast";

/** An input of `=*` or of a loop, and what takes its value. */
export interface Binding {
  target: t.Node;
  input: t.Expression;
}

export function bindingsOf(statement: t.VariableDeclaration | t.ForOfStatement): Binding[] {
  const binding = ({ id, init }: t.VariableDeclarator): Binding => ({ target: id, input: init! });
  if (statement.type === "VariableDeclaration") return statement.declarations.map(binding);
  const { left, right } = statement;
  const target = left.type === "VariableDeclaration" ? left.declarations[0].id : left;
  return [{ target, input: right }, ...(isForOfAnd(statement) ? statement.and.map(binding) : [])];
}

/** The `await` of `await a;`, `const p = await a;`, `x = await a;` or `return await a;`. */
export function awaitIn(statement: t.Node): t.AwaitExpression | undefined {
  const operand = hasStar(statement) ? undefined : awaitableIn(statement);
  const value = operand && withoutParentheses(operand);
  return value?.type === "AwaitExpression" ? value : undefined;
}

function awaitableIn(statement: t.Node): t.Expression | null | undefined {
  switch (statement.type) {
    case "ReturnStatement":
      return statement.argument;
    case "VariableDeclaration":
      return statement.declarations.length === 1 ? statement.declarations[0].init : undefined;
    case "ExpressionStatement": {
      const value = withoutParentheses(statement.expression);
      return value.type === "AssignmentExpression" && value.operator === "=" ? value.right : value;
    }
    default:
      return undefined;
  }
}

/** The `yield` of `yield a;` or `yield* a;`. */
export function yieldIn(statement: t.Node): t.YieldExpression | undefined {
  if (statement.type !== "ExpressionStatement" || hasStar(statement)) return undefined;
  const value = withoutParentheses(statement.expression);
  return value.type === "YieldExpression" ? value : undefined;
}

/** Whether a statement of a block goes to the modifier, whatever the statements inside it are. */
export function isOperation(statement: t.Node): boolean {
  if (statement.type === "ReturnStatement" || awaitIn(statement) || yieldIn(statement)) return true;
  return hasStar(statement) || isForOfAnd(statement);
}

/** A statement of a block that holds no operation is plain JavaScript. */
export function holdsOperation(statement: t.Node): boolean {
  if (isOperation(statement) || starHeadOf(statement)) return true;
  return innerStatements(statement).some(holdsOperation);
}

/** The declaration in `for (let index =* start; …; …)`. */
export function starHeadOf(statement: t.Node): StarDeclaration | undefined {
  const head = statement.type === "ForStatement" ? statement.init : undefined;
  return head && hasStar(head) ? head : undefined;
}

/** The statements directly inside one. Those of a function or a class are its own. */
export function innerStatements(node: t.Node): t.Statement[] {
  switch (node.type) {
    case "BlockStatement":
      return node.body;
    case "IfStatement":
      return node.alternate ? [node.consequent, node.alternate] : [node.consequent];
    case "TryStatement":
      return [node.block, node.handler?.body, node.finalizer].filter((part) => !!part);
    case "SwitchStatement":
      return node.cases.flatMap(({ consequent }) => consequent);
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
    case "LabeledStatement":
    case "WithStatement":
      return [node.body];
    default:
      return [];
  }
}

/** A branch or a body as a list. A formatter may drop a lone `;`, so it counts for nothing. */
export function listOf(statement: t.Statement | null | undefined): t.Statement[] {
  if (!statement) return [];
  const statements = statement.type === "BlockStatement" ? statement.body : [statement];
  return statements.filter(({ type }) => type !== "EmptyStatement");
}

/** Whether every way through a statement ends in `return`, `return*` or `throw`. */
export function alwaysExits(statement: t.Statement | null | undefined): boolean {
  switch (statement?.type) {
    case "ReturnStatement":
    case "ThrowStatement":
      return true;
    case "BlockStatement":
      return alwaysExits(listOf(statement).at(-1));
    case "IfStatement":
      return alwaysExits(statement.consequent) && alwaysExits(statement.alternate);
    case "TryStatement":
      return alwaysExits(statement.block) && (!statement.handler || alwaysExits(statement.handler.body));
    default:
      return false;
  }
}

/** Of an early exit, the branch on which the statements after it go. */
export function branchThatGoesOn({ consequent, alternate }: t.IfStatement): Branch | undefined {
  const exitsIfTrue = alwaysExits(consequent);
  if (exitsIfTrue === alwaysExits(alternate)) return undefined;
  return exitsIfTrue ? "alternate" : "consequent";
}

export type Branch = "consequent" | "alternate";
