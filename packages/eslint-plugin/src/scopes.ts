// The host has resolved the names of steps already. These are the things that it cannot know.
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, Scope } from "eslint";
import { BUILT_INS } from "./built-ins";
import { closureOf } from "./tree";

export function adjustScopes(manager: Scope.ScopeManager, steps: HostNode[]): void {
  const { scopes } = manager;
  const adverbial = steps.filter(({ adverb }) => adverb);
  enterClosures(manager, new Map(adverbial.map((step) => [step.body, closureOf(step)])));
  supplyBuiltIns(scopes[0], new Set(adverbial.map(({ adverb }) => adverb)));
  markSharedVariables(
    scopes,
    adverbial.map(({ body }) => body),
  );
}

/** ESLint finds a node's scope by asking for that of each ancestor, and not every closure is one. */
function enterClosures(manager: Scope.ScopeManager, closures: Map<unknown, HostNode>): void {
  const acquire = manager.acquire.bind(manager);
  manager.acquire = (node, inner) =>
    acquire(node, inner) ?? (closures.has(node) ? acquire(closures.get(node) as Rule.Node, inner) : null);
}

/** `no-undef` reports what is left in the global scope's `through`. */
function supplyBuiltIns(global: Scope.Scope, adverbs: Set<unknown>): void {
  global.through = global.through.filter(({ identifier }) => {
    return !(adverbs.has(identifier) && BUILT_INS.has(identifier.name) && !global.set.has(identifier.name));
  });
}

/**
 * An adverb may run its body later, often or never, while `no-useless-assignment` takes it to run
 * once, in place. That rule skips a variable marked as used.
 */
function markSharedVariables(scopes: Scope.Scope[], bodies: HostNode[]): void {
  for (const variable of scopes.flatMap(({ variables }) => variables)) {
    const { references, identifiers } = variable;
    const isReassigned = references.some((reference) => reference.isWrite() && !reference.init);
    if (!isReassigned || !references.some((reference) => reference.isRead())) continue;
    const isShared = bodies.some(
      (body) =>
        references.some(({ identifier }) => contains(body, identifier)) &&
        !identifiers.some((identifier) => contains(body, identifier)),
    );
    if (isShared) Object.assign(variable, { eslintUsed: true });
  }
}

function contains(outer: HostNode, { range }: { range?: [number, number] }): boolean {
  return outer.range[0] <= range![0] && range![1] <= outer.range[1];
}
