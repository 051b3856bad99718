// Under a function-like modifier, such as `maybe` or `Promise`, a block means what a function with checks or
// awaits means. So it becomes that function, and its `if`, loops, `try` and `return` stay as they are.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { inPlaceOf } from "@pipe-adverbs/babel-plugin-syntax/internal";
import { hasStar, isForOfAnd, type StarDeclaration, type StarStatement } from "@pipe-adverbs/parser";
import { awaitIn, bindingsOf, innerStatements, yieldIn } from "@pipe-adverbs/parser/internal";
import { marked, visitChildren, withoutParentheses, type ModifierTraits } from "@pipe-adverbs/parser/meaning";
import { hiddenIn } from "../comments/coverage";
import { dot, isNullish, runtimeExport, unnamed } from "../nodes";
import { declaration, replacePause } from "./build";
import type { BlockVariables } from "./variables";

/** Whether the block can be a function. Any other goes through the modifier, which has the last word on it. */
export function fitsFunction(node: t.Statement, modifier: ModifierTraits): boolean {
  if (!modifier.isFunctionLike || yieldIn(node) || isForOfAnd(node) || (awaitIn(node) && !modifier.isAsync))
    return false;
  return innerStatements(node).every((inner) => fitsFunction(inner, modifier));
}

/** The statements of a function in which each `=*` is a check with an early `return`. */
export function withChecks(body: t.BlockStatement, names: BlockVariables, file?: BabelFile): t.Statement[] {
  let count = 0;
  const check = (name: string): t.Statement => {
    const exit = t.ifStatement(isNullish(name), t.returnStatement(t.identifier(name)));
    return hiddenIn(file, marked(exit, { isScaffolding: true }));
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

/** The statements of an async function in which each `=*` is an `await`. */
export function withAwaits(
  body: t.BlockStatement,
  names: BlockVariables,
  modifier: ModifierTraits,
): t.Statement[] {
  let count = 0;
  const nextValue = (): string => names.value(count++);

  function bind(statement: StarDeclaration): t.Statement[] {
    const bindings = bindingsOf(statement);
    const [{ target, input }] = bindings;
    if (bindings.length === 1) return [declaration(statement.kind, [[target, awaited(input)]])];
    const all = t.callExpression(
      dot(runtimeExport(modifier.name), "all"),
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
    // Without a position, a source map would put the declaration at the start of the block.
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
