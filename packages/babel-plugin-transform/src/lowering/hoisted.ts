// Test runners move some calls above a file's imports and temporaries, so those calls cannot use ours.
import type { BabelFile } from "@babel/core";
import * as t from "@babel/types";
import { staticKey, visitChildren } from "@pipe-adverbs/parser/meaning";
import { dot } from "../nodes";
import { placePausingLoops } from "../pausing/place-loops";
import { prependTo } from "./body";
import type { Place } from "./place";
import { Runtime } from "./runtime";

/** Whether the call is `jest.mock(…)`, or a call in a chain such as `jest.unmock(…).mock(…)`. */
export function isJestMock(call: t.CallExpression, file: BabelFile): boolean {
  if (methodName(call) !== "mock") return false;
  let root: t.Node = call;
  while (t.isCallExpression(root) && t.isMemberExpression(root.callee)) root = root.callee.object;
  return nameOf(root, file) === "jest";
}

/** Jest refuses a factory that uses an import, so each argument loads the runtime for itself. */
export function lowerJestMock(call: t.CallExpression, place: Place): t.Node {
  const hoisted = { ...place, frame: place.frame.exposed() };
  visitChildren(call, (child, key) => {
    // Inside a function, the call moves only to the top of its block, which is below the imports.
    const losesImports =
      key === "arguments" && t.isExpression(child) && (t.isFunction(child) || !place.owner);
    return losesImports ? withOwnRuntime(child, hoisted) : place.job.lower(child, hoisted);
  });
  return call;
}

function withOwnRuntime(argument: t.Expression, place: Place): t.Expression {
  const runtime = new Runtime(place.job.settings, place.job.facts.names, { isInJestMock: true });
  const value = place.job.lower(argument, { ...place, runtime });
  placePausingLoops(value, place.frame, place.job);
  const declarations = runtime.declarations("require");
  if (declarations.length === 0) return value;
  const holder = t.isFunction(value) ? value : t.arrowFunctionExpression([], value);
  prependTo(holder, declarations);
  return holder === value ? value : t.callExpression(holder, []);
}

/** Whether the call is `vi.hoisted(…)`, or `vi.mock(…)` with a computed path. A mock's factory runs after our import. */
export function isVitestHoisted(call: t.CallExpression, file: BabelFile): boolean {
  const method = methodName(call);
  const isMock = method === "mock" || method === "unmock";
  if (method !== "hoisted" && !(isMock && isComputedPath(call.arguments[0]))) return false;
  const name = nameOf((call.callee as t.MemberExpression).object, file);
  return name === "vi" || name === "vitest";
}

function isComputedPath(path: t.Node | undefined): boolean {
  const isImport = t.isImportExpression(path) || (t.isCallExpression(path) && t.isImport(path.callee));
  return !isImport && !t.isStringLiteral(path);
}

/** The call runs before any import, so the runtime is loaded by an earlier `vi.hoisted`. */
export function lowerVitestHoisted(call: t.CallExpression, place: Place): t.Node {
  const { runtime, job } = place;
  const usesBefore = runtime.uses;
  visitChildren(call, (child) => job.lower(child, place));
  if (runtime.uses === usesBefore) return call;
  const vi = (call.callee as t.MemberExpression).object;
  runtime.load = (source) => {
    const importIt = t.arrowFunctionExpression([], t.callExpression(t.import(), [source]));
    return t.awaitExpression(t.callExpression(dot(t.cloneNode(vi, true, true), "hoisted"), [importIt]));
  };
  return call;
}

function methodName({ callee }: t.CallExpression): string | undefined {
  return t.isMemberExpression(callee) ? staticKey(callee.property, callee.computed) : undefined;
}

/** The name that a global or an import has at its source: `jest` for `globals.jest` and `jest as j` too. */
function nameOf(node: t.Node, { scope }: BabelFile): string | undefined {
  if (t.isMemberExpression(node)) return staticKey(node.property, node.computed);
  if (!t.isIdentifier(node)) return undefined;
  const declaration = scope.getBinding(node.name)?.path.node;
  return t.isImportSpecifier(declaration) ? staticKey(declaration.imported, false) : node.name;
}
