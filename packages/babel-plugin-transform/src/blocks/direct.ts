// Under the built-in `maybe` and `Promise`, a block means what a function with checks or awaits means.
// So it becomes that function, and its `if`, loops, `try` and `return` stay as they are.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { inPlaceOf, visitChildren } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { hasStar, isForOfAnd, type StarDeclaration, type StarStatement } from "@pipe-adverbs/parser";
import {
  awaitIn,
  bindingsOf,
  innerStatements,
  withoutParentheses,
  yieldIn,
} from "@pipe-adverbs/parser/internal";
import { hiddenIn } from "../comments/coverage";
import { asValue, dot, unwrap, voidZero } from "../nodes";
import { declaration, helper, replacePause } from "./build";
import type { Names } from "./names";

// What does not fit goes through the modifier, which has the last word on it.
export function fitsAsyncFunction(node: t.Statement): boolean {
  return !yieldIn(node) && !isForOfAnd(node) && innerStatements(node).every(fitsAsyncFunction);
}

export function fitsChecks(body: t.Statement): boolean {
  const awaits = (node: t.Statement): boolean => Boolean(awaitIn(node)) || innerStatements(node).some(awaits);
  return fitsAsyncFunction(body) && !awaits(body);
}

export function withChecks(body: t.BlockStatement, names: Names, file?: BabelFile): t.Statement[] {
  let count = 0;
  const check = (name: string): t.Statement => {
    const is = (nullish: t.Expression): t.Expression =>
      t.binaryExpression("===", t.identifier(name), nullish);
    const isNullish = t.logicalExpression("||", is(t.nullLiteral()), is(voidZero()));
    const exit = t.ifStatement(isNullish, t.returnStatement(t.identifier(name)));
    return hiddenIn(file, { ...exit, extra: { isScaffolding: true } });
  };

  function bind(statement: StarDeclaration): t.Statement[] {
    const bindings = bindingsOf(statement);
    const [{ target, input }] = bindings;
    if (bindings.length === 1 && t.isIdentifier(target)) {
      return [declaration(statement.kind, [[target, unnamed(input)]]), check(target.name)];
    }
    const values = bindings.map(() => names.value(count++));
    return [
      declaration(
        "const",
        bindings.map(({ input }, index) => [t.identifier(values[index]), unnamed(input)]),
      ),
      ...values.map(check),
      declaration(
        statement.kind,
        bindings.map(({ target }, index) => [target, t.identifier(values[index])]),
      ),
    ];
  }

  return rewriteOperations(body, (statement) => {
    if (!hasStar(statement)) return undefined;
    if (t.isVariableDeclaration(statement)) return bind(statement);
    if (t.isReturnStatement(statement)) return [t.returnStatement(statement.argument)];
    const name = names.value(count++);
    return [declaration("const", [[t.identifier(name), unnamed(inputOf(statement))]]), check(name)];
  });
}

export function withAwaits(body: t.BlockStatement, names: Names): t.Statement[] {
  let count = 0;
  const nextValue = (): string => names.value(count++);

  function bind(statement: StarDeclaration): t.Statement[] {
    const bindings = bindingsOf(statement);
    const [{ target, input }] = bindings;
    if (bindings.length === 1) return [declaration(statement.kind, [[target, awaited(input)]])];
    const all = t.callExpression(
      dot(helper("promiseContext"), "all"),
      bindings.map(({ input }) => input),
    );
    const values = bindings.map(nextValue);
    return [
      declaration("const", [
        [
          t.arrayPattern(values.map((name) => t.identifier(name))),
          { ...t.awaitExpression(all), loc: input.loc },
        ],
      ]),
      declaration(
        statement.kind,
        bindings.map(({ target }, index) => [target, t.identifier(values[index])]),
      ),
    ];
  }

  /** In a block, `object[key] = await input` reads `object` and `key` only after the pause. */
  function awaitFirst(statement: t.Statement): t.Statement[] | undefined {
    const pause = awaitIn(statement);
    if (!pause || !t.isExpressionStatement(statement)) return undefined;
    const assignment = withoutParentheses(statement.expression);
    if (!t.isAssignmentExpression(assignment) || t.isIdentifier(assignment.left)) return undefined;
    const name = nextValue();
    replacePause(statement, pause, t.identifier(name));
    return [declaration("const", [[t.identifier(name), pause]]), statement];
  }

  return rewriteOperations(body, (statement) => {
    if (!hasStar(statement)) return awaitFirst(statement);
    if (t.isVariableDeclaration(statement)) return bind(statement);
    const value = t.awaitExpression(inputOf(statement));
    return [t.isReturnStatement(statement) ? t.returnStatement(value) : t.expressionStatement(value)];
  });
}

const awaited = (input: t.Expression): t.Expression => ({ ...t.awaitExpression(input), loc: input.loc });

function inputOf(statement: StarStatement): t.Expression {
  return statement.type === "ReturnStatement" ? statement.argument! : statement.expression;
}

/** A declaration would give an anonymous function its name, which a modifier never does. */
function unnamed(input: t.Expression): t.Expression {
  const value = unwrap(input);
  return t.isFunction(value) || t.isClass(value) ? asValue(input) : input;
}

/** Puts what `rewrite` gives in the place of each statement, but for those of functions and classes. */
function rewriteOperations(
  body: t.BlockStatement,
  rewrite: (statement: t.Statement) => t.Statement[] | undefined,
): t.Statement[] {
  function expand(statement: t.Statement): t.Statement[] {
    const replacement = rewrite(statement);
    if (!replacement) {
      descend(statement);
      return [statement];
    }
    // Otherwise a source map would put it at the start of the block.
    const last = replacement.at(-1);
    if (t.isVariableDeclaration(last)) last.loc = statement.loc && { ...statement.loc };
    return replacement.with(0, inPlaceOf(statement, replacement[0]));
  }

  function descend(node: t.Node): void {
    if (t.isBlockStatement(node)) return void (node.body = node.body.flatMap(expand));
    const inner: t.Node[] = innerStatements(node);
    visitChildren(node, (child) => {
      if (t.isCatchClause(child)) return descend(child.body);
      if (!inner.includes(child)) return child;
      const statements = expand(child as t.Statement);
      return statements.length === 1 ? statements[0] : { ...t.blockStatement(statements), loc: child.loc };
    });
  }

  return body.body.flatMap(expand);
}
