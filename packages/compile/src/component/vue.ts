// In `<script setup>`, Vue wraps each top-level `await` in `withAsyncContext`, so that `inject` and the
// lifecycle hooks still find their component after it. A body under an adverb such as `map` pauses inside the
// runtime, where Vue cannot see it. So the runtime is handed that function, to wrap those pauses itself:
//
//     await run.settle()    becomes    await run.settle(keepInstance)
//
// The test "keeps its component across a pause" in test/installed/vite.test.js guards this.
import * as t from "@babel/types";
import { FreshNames } from "@pipe-adverbs/parser/meaning";
import type { FrameworkPass } from "../pieces";
import { nodesInFrame } from "./frames";

export function vuePass(reservedNames: string[]): FrameworkPass {
  return (file, transform) => {
    transform();
    keepInstance(file.ast.program, reservedNames);
  };
}

function keepInstance(program: t.Program, reservedNames: string[]): void {
  const settles = nodesInFrame(program).filter(isSettle);
  if (settles.length === 0) return;

  const names = new FreshNames(program);
  for (const name of reservedNames) names.claim(name);
  const local = names.like("keepInstance");
  for (const call of settles) call.arguments.push(t.identifier(local));
  const specifier = t.importSpecifier(t.identifier(local), t.identifier("withAsyncContext"));
  program.body.unshift(t.importDeclaration([specifier], t.stringLiteral("vue")));
}

function isSettle(node: t.Node): node is t.CallExpression {
  if (!t.isCallExpression(node) || !t.isMemberExpression(node.callee)) return false;
  const { property } = node.callee;
  return t.isIdentifier(property, { name: "settle" }) && !property.loc;
}
