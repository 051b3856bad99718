// The host has resolved the names of steps already. These are the things that it cannot know.
import { CONTEXT_EXPORTS } from "@pipe-adverbs/parser/internal";
import type { HostNode } from "@pipe-adverbs/stand-in";
import type { Rule, Scope } from "eslint";
import { BUILT_INS } from "./built-ins";
import { closureOf } from "./tree";

/** Each of `owners` has an adverb or a modifier, and a body. */
export function adjustScopes(manager: Scope.ScopeManager, owners: HostNode[]): void {
  const { scopes } = manager;
  const steps = owners.filter(({ adverb }) => adverb);
  enterClosures(manager, new Map(steps.map((step) => [step.body, closureOf(step)])));
  supplyBuiltIns(
    scopes[0],
    new Set(owners.filter(usesBareName).map(({ adverb, modifier }) => adverb ?? modifier)),
  );
  markSharedVariables(scopes, owners);
}

function usesBareName({ adverb, modifier }: HostNode): boolean {
  return adverb ? BUILT_INS.has(adverb.name) : Object.hasOwn(CONTEXT_EXPORTS, modifier.name);
}

/** ESLint finds a node's scope by asking for that of each ancestor, and not every closure is one. */
function enterClosures(manager: Scope.ScopeManager, closures: Map<unknown, HostNode>): void {
  const acquire = manager.acquire.bind(manager);
  manager.acquire = (node, inner) =>
    acquire(node, inner) ?? (closures.has(node) ? acquire(closures.get(node) as Rule.Node, inner) : null);
}

/** `no-undef` reports what is left in the global scope's `through`. */
function supplyBuiltIns(global: Scope.Scope, names: Set<unknown>): void {
  global.through = global.through.filter(({ identifier }) => {
    return !(names.has(identifier) && !global.set.get(identifier.name)?.defs.length);
  });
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
