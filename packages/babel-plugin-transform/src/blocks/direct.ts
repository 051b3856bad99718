// Under a function-like modifier, a block means a function in which `=*` is a check with an early `return`.
// So it becomes that function, and all its other statements stay as they are.
//
//   under `maybe`      const a =* x;    const a = x; if (a === null || a === void 0) return a;
//   under `Result`     const a =* x;    const aResult = asResult(x); if (!aResult.ok) return aResult;
//                                       const a = aResult.value;
//                      return a;        return { ok: true, value: a };
//   under `Promise`    const a =* x;    const a = await x;
//
// `asyncMaybe` and `AsyncResult` await, and then check.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { hasStar, type ContextBlock, type ContextFunction, type StarDeclaration } from "@pipe-adverbs/parser";
import { awaitIn, bindingsOf } from "@pipe-adverbs/parser/internal";
import { marked, staticKey, withoutParentheses, type ModifierTraits } from "@pipe-adverbs/parser/meaning";
import { hiddenIn } from "../comments/coverage";
import { dot, isNullish, runtimeExport, unnamed, voidZero } from "../nodes";
import { declaration, replacePause } from "./build";
import { mayComplete, typesMayRuleOutEnd } from "./completion";
import { replaceStatements, type Position } from "./statements";
import type { BlockVariables } from "./variables";

export interface FunctionOutput {
  names: BlockVariables;
  /** Given only if coverage tools may read the output, which then gets their hints. */
  file?: BabelFile;
  /** Whether to write more code where that is faster. */
  favoursSpeed: boolean;
  /** Whether the name `Promise` may mean something other than the global. */
  declaresPromise: boolean;
  /** Whether an expression surely gives a result, so that `return*` need not check it. */
  makesResult(expression: t.Expression): boolean;
}

/** The statements of the function that a block means. */
export function asFunction(
  context: ContextBlock | ContextFunction,
  modifier: ModifierTraits,
  { names, file, favoursSpeed, declaresPromise, makesResult }: FunctionOutput,
): t.Statement[] {
  const { body } = context;
  const { isAsync, skipsNullish, unwrapsResults } = modifier;
  const hasChecks = skipsNullish || unwrapsResults;
  const counts = { value: 0, result: 0, input: 0 };
  const newName = (base: keyof typeof counts = "value"): string => names.nth(base, counts[base]++);
  const scaffolding = (node: t.Statement): t.Statement =>
    hiddenIn(file, marked(node, { isScaffolding: true }));
  const settled = (input: t.Expression): t.Expression => (isAsync ? awaited(input) : input);

  /** An input of `=*`, `do*` or `return*`, once it is awaited and known to be of the modifier's kind. */
  function taken(input: t.Expression): t.Expression {
    return unwrapsResults ? checkedResult(settled(input)) : settled(input);
  }

  function exitAtFailure(name: string): t.Statement[] {
    if (!hasChecks) return [];
    const failed = unwrapsResults ? t.unaryExpression("!", dot(t.identifier(name), "ok")) : isNullish(name);
    return [scaffolding(t.ifStatement(failed, t.returnStatement(t.identifier(name))))];
  }

  function bind(statement: StarDeclaration, { isLoopHead }: Position): t.Statement[] {
    const { kind } = statement;
    const bindings = bindingsOf(statement);
    const [{ target, input }] = bindings;
    if (bindings.length === 1 && !hasChecks) return [declaration(kind, [[target, awaited(input)]])];
    // A `var` may be read after a failure, and must not have been given that.
    const mayHoldFailure = skipsNullish && /^(const|let)$/.test(kind) && !isLoopHead;
    if (bindings.length === 1 && mayHoldFailure && t.isIdentifier(target)) {
      return [declaration(kind, [[target, unnamed(taken(input))]]), ...exitAtFailure(target.name)];
    }

    const holders = bindings.map(({ target }) => {
      if (!unwrapsResults) return newName();
      return t.isIdentifier(target) && kind !== "var" ? names.resultOf(target.name) : newName("result");
    });
    const valueIn = (name: string): t.Expression =>
      unwrapsResults ? dot(t.identifier(name), "value") : t.identifier(name);
    const inputs = bindings.map(({ input }) => input);
    return [
      ...evaluate(inputs, holders),
      ...holders.flatMap(exitAtFailure),
      declaration(
        kind,
        bindings.map(({ target }, index) => [target, valueIn(holders[index])]),
      ),
    ];
  }

  /** Declares a constant for each input. All are evaluated and awaited before any is looked at. */
  function evaluate(inputs: t.Expression[], holders: string[]): t.Statement[] {
    const constants = (list: string[], values: t.Expression[]): t.Statement =>
      declaration(
        "const",
        list.map((name, index) => [t.identifier(name), unnamed(values[index])]),
      );
    if (inputs.length === 1) return [constants(holders, inputs.map(taken))];

    const unchecked = unwrapsResults ? inputs.map(() => newName("input")) : holders;
    const first = isAsync
      ? declaration("const", [
          [t.arrayPattern(unchecked.map((name) => t.identifier(name))), together(inputs)],
        ])
      : constants(unchecked, inputs);
    if (!unwrapsResults) return [first];
    const checked = unchecked.map((name) => checkedResult(t.identifier(name)));
    return [first, constants(holders, checked)];
  }

  function together(inputs: t.Expression[]): t.Expression {
    const all = declaresPromise
      ? t.callExpression(dot(runtimeExport("promiseContext"), "all"), inputs)
      : t.callExpression(dot(t.identifier("Promise"), "all"), [t.arrayExpression(inputs)]);
    return { ...t.awaitExpression(all), loc: inputs[0].loc };
  }

  function check(input: t.Expression): t.Statement[] {
    if (!hasChecks) return [t.expressionStatement(t.awaitExpression(input))];
    const name = newName(unwrapsResults ? "result" : "value");
    return [...evaluate([input], [name]), ...exitAtFailure(name)];
  }

  function returning({ argument }: t.ReturnStatement, { isGuarded }: Position): t.Statement[] | undefined {
    if (!hasChecks) return undefined;
    const mustWait = isAsync && (isGuarded || (argument && !isNoPromise(argument)));
    const value = argument ?? voidZero();
    if (!unwrapsResults) {
      // An async function waits for what it returns by itself, but only once it has ended.
      return mustWait && isGuarded ? [t.returnStatement(awaited(value))] : undefined;
    }
    if (!mustWait) return [t.returnStatement(success(value))];
    if (isGuarded || !favoursSpeed) return [t.returnStatement(success(awaited(value)))];
    // To await a plain value would add a fifth to the time of a short block.
    const name = newName();
    const then = t.optionalMemberExpression(t.identifier(name), t.identifier("then"), false, true);
    const isPromise = t.binaryExpression(
      "===",
      t.unaryExpression("typeof", then),
      t.stringLiteral("function"),
    );
    return [
      declaration("const", [[t.identifier(name), unnamed(value)]]),
      scaffolding(t.ifStatement(isPromise, t.returnStatement(success(awaited(t.identifier(name)))))),
      t.returnStatement(success(t.identifier(name))),
    ];
  }

  /** In a block, `object[key] = await input` reads `object` and `key` only after the pause. */
  function awaitFirst(statement: t.Statement): t.Statement[] | undefined {
    const pause = awaitIn(statement);
    if (!pause || !t.isExpressionStatement(statement)) return undefined;
    const assignment = withoutParentheses(statement.expression);
    if (!t.isAssignmentExpression(assignment) || t.isIdentifier(assignment.left)) return undefined;
    const name = newName();
    replacePause(statement, pause, t.identifier(name));
    return [declaration("const", [[t.identifier(name), pause]]), statement];
  }

  const end = marked(success(voidZero()), { mayBeUnreachable: typesMayRuleOutEnd(context) });
  const atEnd = unwrapsResults && mayComplete(body) ? [scaffolding(t.returnStatement(end))] : [];
  const statements = replaceStatements(body, (statement, position) => {
    if (!hasStar(statement))
      return t.isReturnStatement(statement) ? returning(statement, position) : awaitFirst(statement);
    if (t.isVariableDeclaration(statement)) return bind(statement, position);
    if (t.isExpressionStatement(statement)) return check(statement.expression);
    const input = statement.argument!;
    return [t.returnStatement(makesResult(input) && !position.isGuarded ? input : taken(input))];
  });
  return [...statements, ...atEnd];
}

const awaited = (input: t.Expression): t.Expression => ({ ...t.awaitExpression(input), loc: input.loc });

/** It has the position of its input, to which a stack trace of the TypeError then leads. */
function checkedResult(input: t.Expression): t.Expression {
  const { loc } = input;
  return { ...t.callExpression({ ...runtimeExport("asResult"), loc }, [input]), loc };
}

function success(value: t.Expression): t.Expression {
  const field = (name: string, value: t.Expression): t.ObjectProperty =>
    t.objectProperty(t.identifier(name), value);
  const fields = [field("ok", t.booleanLiteral(true)), field("value", unnamed(value))];
  return marked(t.objectExpression(fields), { isSuccess: true });
}

/** Whether the form of an expression shows that its value has no method `then`. */
function isNoPromise(expression: t.Expression): boolean {
  const node = withoutParentheses(expression);
  if (t.isBinaryExpression(node)) return node.operator !== "|>";
  if (!t.isObjectExpression(node))
    return t.isLiteral(node) || /^(Unary|Array|Await)Expression$/.test(node.type);
  return node.properties.every(
    (property) =>
      !t.isSpreadElement(property) &&
      !["then", "__proto__", undefined].includes(staticKey(property.key, property.computed)),
  );
}
