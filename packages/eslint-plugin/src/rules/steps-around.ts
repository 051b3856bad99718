import type { HostNode } from "@pipe-adverbs/stand-in";

/** The steps that an `await` or `yield` would pause, innermost first. */
export function* stepsAround(pause: HostNode): Generator<HostNode> {
  for (let node = pause; node.parent && !node.type.includes("Function"); node = node.parent) {
    if (node.parent.type === "PipeExpression" && node.parent.body === node) yield node.parent;
  }
}
