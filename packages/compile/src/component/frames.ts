import type * as t from "@babel/types";
import { opensFrame, visitChildren, type Boundary } from "@pipe-adverbs/parser/meaning";

/** `root` and the nodes below it, but not those in functions or past `stopsAt`. Children come first, as they run. */
export function nodesInFrame(root: t.Node, stopsAt?: Boundary): t.Node[] {
  const nodes: t.Node[] = [];
  function add(node: t.Node): void {
    visitChildren(node, (child, key) => {
      if (!opensFrame(node, key) && !stopsAt?.(node, key)) add(child);
    });
    nodes.push(node);
  }
  add(root);
  return nodes;
}
