// Under the built-in `Iterator` and `AsyncIterator`, a block means what a generator with loops means.
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { hasStar, isContextBlock, isForOfAnd, type ContextFunction } from "@pipe-adverbs/parser";
import {
  asContext,
  awaitIn,
  bindingsOf,
  holdsOperation,
  innerStatements,
} from "@pipe-adverbs/parser/internal";
import {
  FreshNames,
  Resolver,
  Scopes,
  findNode,
  visitChildren,
  withoutParentheses,
} from "@pipe-adverbs/parser/meaning";

interface LoopStyle {
  isAsync: boolean;
  /** A name for the variable of a loop whose body has no use for one. */
  unused: string;
}

/** A block that fits no generator is left to go through its modifier. Gives the modifiers of the others. */
export function lowerIteratorBlocks(program: t.Program): t.Expression[] {
  const scopes = new Scopes(program);
  const resolver = new Resolver(scopes);
  const unused = new FreshNames(program).like("_");
  const dropped: t.Expression[] = [];

  (function lower(node: t.Node): t.Node {
    visitChildren(node, lower);
    const context = asContext(node);
    const modifier = context && resolver.modifierOf(context.modifier);
    if (!context || !modifier?.isLazy || !modifier.constants.every((use) => scopes.isInitialised(use)))
      return node;
    const isAsync = Boolean(modifier.isAsync);
    if (!fits(context.body, isAsync) || seesItsFunction(context.body)) return node;

    dropped.push(context.modifier);
    const body = t.blockStatement(withLoops(context.body.body, { isAsync, unused }));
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
  return dropped;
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
  if (t.isIfStatement(statement) && findNode(statement, t.isThrowStatement) && findNode(statement, hasStar))
    return false;
  return innerStatements(statement).every((inner) => fits(inner, isAsync));
}

/** Whether the code could tell that it has moved into a generator. */
function seesItsFunction(body: t.Node): boolean {
  const names = ["this", "arguments", "eval", "await", "yield"];
  const isTelling = (node: t.Node): boolean =>
    /^(ThisExpression|Super|MetaProperty)$/.test(node.type) ||
    ("name" in node && names.includes(node.name as string));
  return findNode(body, isTelling) !== undefined;
}

/** `const item =* items; rest` is `for (const item of items) { rest }`. */
function withLoops(statements: t.Statement[], style: LoopStyle): t.Statement[] {
  const index = statements.findIndex(hasStar);
  const before = (index < 0 ? statements : statements.slice(0, index)).map((each) =>
    withLoopsInside(each, style),
  );
  if (index < 0) return before;
  const statement = statements[index];
  const rest = t.blockStatement(withLoops(statements.slice(index + 1), style));
  const { kind, target, input } = t.isVariableDeclaration(statement)
    ? { kind: statement.kind, ...bindingsOf(statement)[0] }
    : {
        kind: "const" as const,
        target: t.identifier(style.unused),
        input: (statement as t.ExpressionStatement).expression,
      };
  const head = t.variableDeclaration(kind, [t.variableDeclarator(target as t.Identifier)]);
  return [...before, inPlaceOf(statement, t.forOfStatement(head, input, rest, style.isAsync))];
}

function withLoopsInside(statement: t.Statement, style: LoopStyle): t.Statement {
  if (!holdsOperation(statement)) return statement;
  if (t.isBlockStatement(statement))
    return Object.assign(statement, { body: withLoops(statement.body, style) });
  if (t.isForOfStatement(statement)) statement.await = style.isAsync;
  const inner: t.Node[] = innerStatements(statement);
  visitChildren(statement, (child) => {
    if (t.isCatchClause(child)) withLoopsInside(child.body, style);
    return inner.includes(child) ? withLoops([child as t.Statement], style)[0] : child;
  });
  return statement;
}
