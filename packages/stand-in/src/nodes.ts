export type Range = [start: number, end: number];

/** A node, token or comment of any host's parser. */
export interface HostNode {
  type: string;
  range: Range;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Each host has node types of its own.
  [field: string]: any;
}

/** Calls `replace` once for each node under `root`, children first, and puts its result in that place. */
export function replaceNodes<Node>(root: Node, replace: (node: Node) => Node): Node {
  // Some parsers use one node twice, as for the key and value of `{ a }`.
  const done = new Map<object, unknown>();
  function visit(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (done.has(value)) return done.get(value);
    const isNode = "type" in value;
    if (!isNode && !Array.isArray(value)) return value;
    done.set(value, value);
    for (const [key, child] of Object.entries(value)) {
      const replacement = visit(child);
      if (replacement !== child) Reflect.set(value, key, replacement);
    }
    if (isNode) done.set(value, replace(value as Node));
    return done.get(value);
  }
  return visit(root) as Node;
}

export function setRange(node: HostNode, ...range: Range): void {
  node.range = range;
  if ("start" in node) [node.start, node.end] = range;
}

/** Changes a node in place, because scopes and type information are keyed on the host's nodes. */
export function become(node: HostNode, fields: HostNode): HostNode {
  for (const key of Object.keys(node)) delete node[key];
  return Object.assign(node, fields);
}
