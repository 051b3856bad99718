// The host has found the scopes of the stand-in, in which bodies and blocks are functions. This adds what it
// cannot know. Guarded by the first table of test/parser.test.js, and that of test/blocks.test.js.
import { unwrap } from "@pipe-adverbs/parser/meaning";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, Scope } from "eslint";
import { modifierOf, resolverOf } from "../names";
import { isContextFunction } from "../tree/blocks";
import { closureOf } from "../tree/pipelines";

/** Each of `owners` has an adverb or a modifier, and a body. */
export function adjustScopes(manager: Scope.ScopeManager, owners: HostNode[]): void {
  const { scopes } = manager;
  const steps = owners.filter(({ adverb }) => adverb);
  enterClosures(manager, new Map(steps.map((step) => [step.body, closureOf(step)])));
  showBodiesAsBlocks(manager, owners);
  supplyBuiltIns(scopes[0], owners);
  markSharedVariables(scopes, owners);
}

/**
 * ESLint finds a node's scope by asking for that of each ancestor, but the closure of a step
 * without a name is not in the tree.
 */
function enterClosures(manager: Scope.ScopeManager, closures: Map<unknown, HostNode>): void {
  const acquire = manager.acquire.bind(manager);
  manager.acquire = (node, inner) =>
    acquire(node, inner) ?? (closures.has(node) ? acquire(closures.get(node) as Rule.Node, inner) : null);
}

/**
 * The body of a context function stood in a second function. `exhaustive-deps` would take that for the whole
 * hook, and the parameters for outer values. Guarded by `useFound` in test/installed/eslint.test.js.
 */
function showBodiesAsBlocks(manager: Scope.ScopeManager, owners: HostNode[]): void {
  for (const { body } of owners.filter(isContextFunction)) {
    Object.assign(manager.acquire(body, true)!, { type: "block" });
  }
}

/** `no-undef` reports what is left in the global scope's `through`, but the compiler supplies a built-in. */
function supplyBuiltIns(global: Scope.Scope, owners: HostNode[]): void {
  const supplied = new Set<unknown>(
    owners
      .filter(
        (owner) => (owner.adverb ? resolverOf(owner).adverbOf(owner.adverb) : modifierOf(owner))?.isImplicit,
      )
      .map(({ adverb, modifier }) => unwrap(adverb ?? modifier)),
  );
  global.through = global.through.filter(({ identifier }) => !supplied.has(identifier));
}

/**
 * An adverb may run its body later, often or never, and so may a modifier any part of its block, while
 * `no-useless-assignment` takes code to run once, in place. That rule skips a variable marked as used.
 */
function markSharedVariables(scopes: Scope.Scope[], owners: HostNode[]): void {
  for (const variable of scopes.flatMap(({ variables }) => variables)) {
    const { references, identifiers } = variable;
    const isReassigned = references.some((reference) => reference.isWrite() && !reference.init);
    if (!isReassigned || !references.some((reference) => reference.isRead())) continue;
    const isShared = owners.some(
      ({ body, modifier }) =>
        body &&
        references.some(({ identifier }) => contains(body, identifier)) &&
        (modifier || !identifiers.some((identifier) => contains(body, identifier))),
    );
    if (isShared) Object.assign(variable, { eslintUsed: true });
  }
}

function contains(outer: HostNode, { range }: { range?: [number, number] }): boolean {
  return outer.range[0] <= range![0] && range![1] <= outer.range[1];
}
