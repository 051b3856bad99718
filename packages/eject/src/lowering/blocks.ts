// Context blocks become what the compiler makes of them, with a few changes for those who keep the code.
import * as t from "@babel/types";
import {
  callMethod,
  clashesWith,
  constant,
  dot,
  lowerBlocks,
  onlyValueOf,
} from "@pipe-adverbs/babel-plugin-transform/internal";
import {
  FreshNames,
  Resolver,
  Scopes,
  declaredBy,
  marked,
  marksOf,
  nodesIn,
  unwrap,
  visitChildren,
} from "@pipe-adverbs/parser/meaning";
import type { ModifierTraits, Settings } from "@pipe-adverbs/parser/meaning";
import { lowerIteratorBlocks } from "./iterator-blocks";
import { isAnonymous } from "./references";
import type { FileJob } from "./spot";

/** By method, the argument that the modifier gets through its `delay`. */
const DELAYED: Record<string, number | undefined> = { combine: 1, while: 1, tryCatch: 0, tryFinally: 0 };

/** Gives the modifiers that the code no longer mentions. */
export function lowerBlocksToKeep(
  program: t.Program,
  settings: Settings,
  { isTyped, keepsLines }: Pick<FileJob, "isTyped" | "keepsLines">,
): t.Expression[] {
  const scopes = new Scopes(program);
  const resultName = importedName(
    program,
    scopes,
    ({ unwrapsResults, isAsync }) => unwrapsResults && !isAsync,
  );
  const promiseTypes = [
    "Promise",
    importedName(program, scopes, ({ unwrapsResults, isAsync }) => unwrapsResults && isAsync),
  ];
  const names = new FreshNames(program);
  if (keepsLines)
    for (const node of nodesIn(program)) if (t.isIfStatement(node)) marked(node, { keepsOrder: true });
  const dropped = [
    ...lowerIteratorBlocks(program),
    ...lowerBlocks(program, { ...settings, optimize: false }),
  ];

  /** @param context The variable through which the nearest block calls its modifier. */
  function rewrite(node: t.Node, context: string | undefined): t.Node | undefined {
    const block =
      t.isCallExpression(node) && marksOf(node.callee).runtimeExport === "runBlock" ? node : undefined;
    const statements = block?.arguments[2] as t.ArrowFunctionExpression | undefined;
    const name = (statements?.params[0] as t.Identifier | undefined)?.name ?? context;
    visitChildren(node, (child) => rewrite(child, name));
    if (marksOf(node).isSuccess) return successToKeep(node as t.ObjectExpression, resultName, isTyped);
    // TypeScript and linters refuse the `(0, value)` that keeps a function from taking a name.
    if (t.isSequenceExpression(node) && !node.loc && isAnonymous(node.expressions[1]))
      return t.callExpression(t.arrowFunctionExpression([], node.expressions[1]), []);
    if (t.isBlockStatement(node)) dropInnerBraces(node);
    if (keepsLines && t.isBlockStatement(node)) putRestLast(node, names);
    if (t.isArrowFunctionExpression(node) && !node.loc) shorten(node);
    if (t.isFunctionDeclaration(node) || t.isFunctionExpression(node)) absorbCall(node, promiseTypes);
    if (!isTyped || !name) return;

    // Types follow `run` and `delay` only where they are written out.
    const call = (method: string, argument: t.Node): t.Expression =>
      callMethod(name, method, argument as t.Expression);
    if (statements)
      statements.body = call("run", call("delay", t.arrowFunctionExpression([], statements.body)));
    if (!t.isCallExpression(node) || !t.isMemberExpression(node.callee)) return;
    const { object, property } = node.callee;
    const index = t.isIdentifier(object, { name }) ? DELAYED[(property as t.Identifier).name] : undefined;
    if (index !== undefined) node.arguments[index] = call("delay", node.arguments[index]);
  }

  rewrite(program, undefined);
  return dropped;
}

/** The name under which the file imports a modifier, if nothing anywhere hides it. */
function importedName(
  program: t.Program,
  scopes: Scopes,
  isWanted: (modifier: ModifierTraits) => unknown,
): string | undefined {
  const resolver = new Resolver(scopes);
  const imported = program.body
    .flatMap((node) => (t.isImportDeclaration(node) ? node.specifiers : []))
    .find(({ local }) => {
      const modifier = resolver.modifierOf(local);
      return modifier && isWanted(modifier);
    })?.local;
  const isHiding = (node: t.Node): boolean =>
    t.isIdentifier(node, { name: imported!.name }) && !t.isImportDeclaration(scopes.declarationOf(node));
  return imported && !nodesIn(program).some(isHiding) ? imported.name : undefined;
}

/** `Result.ok(value)`, or in a file that cannot say that, an object whose `ok` keeps its literal type. */
function successToKeep(
  object: t.ObjectExpression,
  resultName: string | undefined,
  isTyped: boolean,
): t.Expression {
  const [flag, field] = object.properties as (t.ObjectProperty & { value: t.Expression })[];
  const isEmpty = t.isUnaryExpression(field.value, { operator: "void" }) && !field.value.loc;
  // TypeScript counts even a `return` that it knows to be unreachable toward the function's type.
  const isNever = isTyped && marksOf(object).mayBeUnreachable;
  if (isNever) field.value = t.tsAsExpression(field.value, t.tsNeverKeyword());
  if (resultName) {
    const ok = marked(dot(t.identifier(resultName), "ok"), { isFrozenRead: true });
    return t.callExpression(ok, isEmpty && !isNever ? [] : [field.value]);
  }
  if (isTyped) flag.value = t.tsAsExpression(flag.value, t.tsTypeReference(t.identifier("const")));
  return object;
}

/** A branch that goes on after its own braces holds them again, which is needless unless they declare a name. */
function dropInnerBraces({ body, loc }: t.BlockStatement): void {
  const [first] = body;
  if (t.isBlockStatement(first) && loc && first.loc === loc && first.body.flatMap(declaredBy).length === 0)
    body.splice(0, 1, ...first.body);
}

/**
 * What follows an `if` may become a function that its branches call, and that is declared before it.
 * With the `if` in a function too, the two can stand in the order of the source.
 */
function putRestLast({ body }: t.BlockStatement, names: FreshNames): void {
  const [rest, choice] = body.slice(-2);
  const value = t.isVariableDeclaration(rest) && !rest.loc && rest.declarations[0].init;
  if (!value || !t.isArrowFunctionExpression(value) || value.loc || !t.isIfStatement(choice)) return;
  const name = names.like("choose");
  body.splice(
    -2,
    2,
    constant(t.identifier(name), t.arrowFunctionExpression([], t.blockStatement([choice]))),
    rest,
    t.returnStatement(t.callExpression(t.identifier(name), [])),
  );
}

/** `() => { return call(…); }` is `() => call(…)`. */
function shorten(arrow: t.ArrowFunctionExpression): void {
  const [only, ...others] = t.isBlockStatement(arrow.body) ? arrow.body.body : [];
  if (t.isReturnStatement(only) && only.argument && !only.loc && others.length === 0)
    arrow.body = only.argument;
}

/** A context function that only calls the async function or the generator which its block became can be that function itself. */
function absorbCall(outer: t.FunctionDeclaration | t.FunctionExpression, promiseTypes: unknown[]): void {
  const call = onlyValueOf(outer);
  const inner = t.isCallExpression(call) && !call.loc ? unwrap(call.callee) : undefined;
  if (!t.isFunction(inner) || inner.loc || !t.isBlockStatement(inner.body)) return;
  // In an async function, an error in a parameter would become a rejection.
  if (!outer.params.every((parameter) => t.isIdentifier(parameter)) || clashesWith(outer, inner)) return;
  // TypeScript lets an async function or a generator declare few types.
  const type = t.isTSTypeAnnotation(outer.returnType) ? outer.returnType.typeAnnotation : undefined;
  const isPromise =
    t.isTSTypeReference(type) && t.isIdentifier(type.typeName) && promiseTypes.includes(type.typeName.name);
  if (outer.returnType && (inner.generator || !isPromise)) return;
  Object.assign(outer, { async: inner.async, generator: inner.generator });
  outer.body.body = inner.body.body;
}
