// Svelte rewrites each `await` in `$derived(…)`, and at the top level of a component, so that `getContext` and
// the tracking of state still work after it. It offers no way to do that for an `await` that it cannot see.
// So where compiling hides one, the file is refused.
//
// The test "keeps its component across a pause" in test/installed/vite.test.js guards this.
import * as t from "@babel/types";
import { isAdverbialStep } from "@pipe-adverbs/parser";
import { Resolver, Scopes, namesProperty, nodesIn } from "@pipe-adverbs/parser/meaning";
import type { FrameworkPass } from "../pieces";
import { nodesInFrame } from "./frames";

const FIX = "Move the pipeline into an async function, pass that the values it needs, and await the call.";
const HIDDEN_AWAIT = `Svelte would lose the component after an \`await\` in the body of this step. ${FIX}`;
const SHARED_TOPIC = `\`$derived\` may start again during this \`await\`, and change a topic that is read after it. ${FIX}`;

interface SvelteScript {
  /** Whether it runs once for each instance of a component, and not once as a module. */
  isInstance: boolean;
  runtimeModule: string | undefined;
}

export function sveltePass(script: SvelteScript): FrameworkPass {
  return ({ ast: { program }, hub }, transform) => {
    const awaits = awaitsToRewrite(program, script);
    transform();
    if (awaits.length === 0) return;

    const kept = new Set(rootsOf(program, script).flatMap((root) => nodesInFrame(root)));
    const hidden = awaits.find((node) => !kept.has(node));
    if (hidden) throw hub.buildError(hidden, HIDDEN_AWAIT, SyntaxError);
    const overtaken = derivedIn(program).map(awaitBeforeTopic).find(Boolean);
    if (overtaken) throw hub.buildError(overtaken, SHARED_TOPIC, SyntaxError);
  };
}

/** The code in which Svelte rewrites each `await`. */
function rootsOf(program: t.Program, { isInstance }: SvelteScript): t.Node[] {
  return [...(isInstance ? [program] : []), ...derivedIn(program)];
}

function awaitsToRewrite(program: t.Program, script: SvelteScript): t.Node[] {
  const resolver = new Resolver(new Scopes(program), script.runtimeModule);
  // The body of such a step is an async function by definition, and never pauses the code around it.
  const isAsyncBody = (step: t.Node, key: string): boolean =>
    key === "right" && isAdverbialStep(step) && resolver.adverbOf(step.adverb)?.isAsync === true;
  return rootsOf(program, script)
    .flatMap((root) => nodesInFrame(root, isAsyncBody))
    .filter((node) => t.isAwaitExpression(node));
}

function derivedIn(program: t.Program): t.Node[] {
  return nodesIn(program).filter(
    (node) => t.isCallExpression(node) && t.isIdentifier(node.callee, { name: "$derived" }),
  );
}

/** All evaluations of one `$derived` share our variables, so none of those may hold a value across an `await`. */
function awaitBeforeTopic(derived: t.Node): t.Node | undefined {
  /** For each of our variables, the last of the user's awaits since it was set. */
  const awaitSince = new Map<string, t.Node | undefined>();
  const isOurStore = (node: t.Node): node is t.AssignmentExpression & { left: t.Identifier } =>
    t.isAssignmentExpression(node) && t.isIdentifier(node.left) && !node.left.loc;
  const isNoRead = (parent: t.Node, key: string): boolean =>
    (key === "left" && isOurStore(parent)) || namesProperty(parent, key);

  for (const node of nodesInFrame(derived, isNoRead)) {
    if (isOurStore(node)) awaitSince.set(node.left.name, undefined);
    else if (t.isAwaitExpression(node) && node.loc)
      for (const name of awaitSince.keys()) awaitSince.set(name, node);
    else if (t.isIdentifier(node) && awaitSince.get(node.name)) return awaitSince.get(node.name);
  }
  return undefined;
}
