// Under the built-in `Iterator` and `AsyncIterator`, a block means what a generator with loops means.
import * as t from "@babel/types";
import { inPlaceOf, visitChildren } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { hasStar, isContextBlock, isForOfAnd, type ContextFunction } from "@pipe-adverbs/parser";
import {
  asContext,
  awaitIn,
  bindingsOf,
  builtInModifiers,
  holdsOperation,
  innerStatements,
  withoutParentheses,
} from "@pipe-adverbs/parser/internal";

/** What does not fit stays a block, and goes through the modifier. */
export function lowerIteratorBlocks(program: t.Program): void {
  const builtIns = builtInModifiers(program);

  (function lower(node: t.Node): t.Node {
    visitChildren(node, lower);
    const context = asContext(node);
    const name = context && builtIns.get(context);
    const isAsync = name === "AsyncIterator";
    if (!context || (name !== "Iterator" && !isAsync)) return node;
    if (!fits(context.body, isAsync) || seesItsFunction(context.body)) return node;

    const body = t.blockStatement(withLoops(context.body.body, isAsync));
    const call = t.callExpression(
      t.parenthesizedExpression(t.functionExpression(null, [], body, true, isAsync)),
      [],
    );
    if (isContextBlock(context)) return inPlaceOf(node, call);
    context.body = inPlaceOf(
      context.body,
      t.blockStatement([t.returnStatement(call)], context.body.directives),
    );
    delete (context as Partial<ContextFunction>).modifier;
    return node;
  })(program);
}

function fits(statement: t.Statement, isAsync: boolean): boolean {
  if (!holdsOperation(statement)) return true;
  if (t.isReturnStatement(statement) || isForOfAnd(statement)) return false;
  if (awaitIn(statement)) {
    // A block reads the target of `object.key = await input` only after the pause.
    const value = t.isExpressionStatement(statement) && withoutParentheses(statement.expression);
    return isAsync && !(value && t.isAssignmentExpression(value) && !t.isIdentifier(value.left));
  }
  if (t.isVariableDeclaration(statement)) {
    // A loop's variable can have no type.
    const bindings = bindingsOf(statement);
    return bindings.length === 1 && !(bindings[0].target as t.Identifier).typeAnnotation;
  }
  // After an early exit, the statements that follow an `if` belong to its other branch.
  if (t.isIfStatement(statement) && has(statement, t.isThrowStatement) && has(statement, hasStar))
    return false;
  return innerStatements(statement).every((inner) => fits(inner, isAsync));
}

function has(root: t.Node, isWanted: (node: t.Node) => boolean): boolean {
  let found = isWanted(root);
  visitChildren(root, (child) => void (found ||= has(child, isWanted)));
  return found;
}

function seesItsFunction(body: t.Node): boolean {
  const names = ["this", "arguments", "eval", "await", "yield"];
  return has(
    body,
    (node) =>
      /^(ThisExpression|Super|MetaProperty)$/.test(node.type) ||
      ("name" in node && names.includes(node.name as string)),
  );
}

/** `const item =* items; rest` is `for (const item of items) { rest }`. */
function withLoops(statements: t.Statement[], isAsync: boolean): t.Statement[] {
  const index = statements.findIndex(hasStar);
  const before = (index < 0 ? statements : statements.slice(0, index)).map((each) => inside(each, isAsync));
  if (index < 0) return before;
  const statement = statements[index];
  const rest = t.blockStatement(withLoops(statements.slice(index + 1), isAsync));
  const { kind, target, input } = t.isVariableDeclaration(statement)
    ? { kind: statement.kind, ...bindingsOf(statement)[0] }
    : {
        kind: "const" as const,
        target: unused(rest, statement),
        input: (statement as t.ExpressionStatement).expression,
      };
  const head = t.variableDeclaration(kind, [t.variableDeclarator(target as t.Identifier)]);
  return [...before, inPlaceOf(statement, t.forOfStatement(head, input, rest, isAsync))];
}

function unused(...code: t.Node[]): t.Identifier {
  let name = "_";
  while (code.some((root) => has(root, (node) => "name" in node && node.name === name))) name += "_";
  return t.identifier(name);
}

function inside(statement: t.Statement, isAsync: boolean): t.Statement {
  if (!holdsOperation(statement)) return statement;
  if (t.isBlockStatement(statement))
    return Object.assign(statement, { body: withLoops(statement.body, isAsync) });
  if (t.isForOfStatement(statement)) statement.await = isAsync;
  const inner: t.Node[] = innerStatements(statement);
  visitChildren(statement, (child) => {
    if (t.isCatchClause(child)) inside(child.body, isAsync);
    return inner.includes(child) ? withLoops([child as t.Statement], isAsync)[0] : child;
  });
  return statement;
}
