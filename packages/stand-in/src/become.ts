import type { HostNode } from "./nodes";

/** Changes a node in place, because scopes and type information are keyed on the host's nodes. */
export function become(node: HostNode, fields: HostNode): HostNode {
  for (const key of Object.keys(node)) delete node[key];
  return Object.assign(node, fields);
}
