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
      ...(inputs.length === 1 ? takeOne(input, holders[0]) : takeSeveral(inputs, holders)),
      declaration(
        kind,
        bindings.map(({ target }, index) => [target, valueIn(holders[index])]),
      ),
    ];
  }

  /** Declares `holder` for the input, and leaves the block if that is a failure. */
  function takeOne(input: t.Expression, holder: string): t.Statement[] {
    if (!unwrapsResults || !favoursSpeed)
      return [constants([holder], [taken(input)]), ...exitAtFailure(holder)];
    // To tell a success in place, with no call, saves a fifth of the time of a short block.
    const isSuccess = t.logicalExpression(
      "&&",
      t.binaryExpression("===", optionalDot(holder, "ok"), t.booleanLiteral(true)),
      t.binaryExpression("in", t.stringLiteral("value"), t.identifier(holder)),
    );
    const isOk = t.logicalExpression(
      "||",
      isSuccess,
      dot(checkedResult(t.identifier(holder), input.loc), "ok"),
    );
    const exit = t.ifStatement(t.unaryExpression("!", isOk), t.returnStatement(t.identifier(holder)));
    return [constants([holder], [settled(input)]), scaffolding(exit)];
  }

  /** The same for `and`, whose inputs are all evaluated and awaited before any is looked at. */
  function takeSeveral(inputs: t.Expression[], holders: string[]): t.Statement[] {
    const unchecked = unwrapsResults ? inputs.map(() => newName("input")) : holders;
    const first = isAsync
      ? declaration("const", [
          [t.arrayPattern(unchecked.map((name) => t.identifier(name))), together(inputs)],
        ])
      : constants(unchecked, inputs);
    const exits = holders.flatMap(exitAtFailure);
    if (!unwrapsResults) return [first, ...exits];
    const checked = unchecked.map((name) => checkedResult(t.identifier(name)));
    return [first, constants(holders, checked), ...exits];
  }

  function together(inputs: t.Expression[]): t.Expression {
    const all = declaresPromise
      ? t.callExpression(dot(runtimeExport("promiseContext"), "all"), inputs)
      : t.callExpression(dot(t.identifier("Promise"), "all"), [t.arrayExpression(inputs)]);
    return { ...t.awaitExpression(all), loc: inputs[0].loc };
  }

  function check(input: t.Expression): t.Statement[] {
    if (!hasChecks) return [t.expressionStatement(t.awaitExpression(input))];
    return takeOne(input, newName(unwrapsResults ? "result" : "value"));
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
    const then = optionalDot(name, "then");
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

function constants(names: string[], values: t.Expression[]): t.Statement {
  return declaration(
    "const",
    names.map((name, index) => [t.identifier(name), unnamed(values[index])]),
  );
}

const optionalDot = (variable: string, name: string): t.Expression =>
  t.optionalMemberExpression(t.identifier(variable), t.identifier(name), false, true);

/** It has the position of its input, to which a stack trace of the TypeError then leads. */
function checkedResult(input: t.Expression, loc = input.loc): t.Expression {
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
