// Finds the loop that a statement runs first, if all that runs before it can be kept in constants.
import * as t from "@babel/types";
import { staticKey, takesName, unwrap } from "@pipe-adverbs/parser/meaning";
import { eagerKeys, isPrimitive } from "../analysis/order";
import { isOwnConstant } from "../loops/site";
import type { Job } from "../lowering/place";
import { isLoopCall, pausesDirectly, type LoopCall } from "./loop-call";

interface FirstLoop {
  loop: LoopCall;
  /** The expressions that run before the loop, in order. */
  earlier: t.Expression[];
}

export function firstLoopIn(node: t.Node, job: Job): FirstLoop | undefined {
  if (isLoopCall(node, job)) {
    const inInput = firstLoopIn(node.arguments[0], job);
    return inInput ?? (pausesDirectly(node, job) ? { loop: node, earlier: [] } : undefined);
  }
  // `delete` tells a variable from a value.
  if (t.isUnaryExpression(node, { operator: "delete" })) return undefined;

  const earlier: t.Expression[] = [];
  for (const key of eagerKeys(node)) {
    for (const child of [(node as unknown as Record<string, t.Node | null>)[key]].flat()) {
      if (!child) continue;
      const found = firstLoopIn(child, job);
      if (found) return { ...found, earlier: [...earlier, ...found.earlier] };
      const values = valuesToKeep(child, node, key, job);
      if (!values) return undefined;
      earlier.push(...values);
    }
  }
  return undefined;
}

/** What must run early for `child` to mean the same after a loop. Gives undefined if no constant can stand for it. */
function valuesToKeep(child: t.Node, parent: t.Node, key: string, job: Job): t.Expression[] | undefined {
  if (isPrimitive(child) || isOwnConstant(child)) return [];
  if (key === "key") return (parent as t.ObjectProperty).computed ? undefined : [];
  if (t.isObjectMethod(child)) return child.computed ? undefined : [];
  if (t.isObjectProperty(child)) {
    // `{ __proto__ }` means something else once it is spelled out.
    const isPlain = !child.computed && staticKey(child.key, false) !== "__proto__";
    return isPlain ? valuesToKeep(child.value, child, "value", job) : undefined;
  }
  if (t.isAssignmentExpression(parent) && key === "left") {
    if (!t.isMemberExpression(child)) return undefined;
    if (isOwnConstant(child.object)) return [];
    return child.computed ? undefined : valuesToKeep(child.object, child, "object", job);
  }
  // A template makes each value a string at once.
  if (!t.isExpression(child) || t.isSuper(child) || t.isTemplateLiteral(parent)) return undefined;
  // A function stays where it gets its name. Making it runs no code, but making a class does.
  if (takesName(child)) return t.isClass(unwrap(child)) ? undefined : [];
  // A method needs its object, and a global such as `require` or `$derived` may be known by its spelling.
  if (key === "callee" && (!t.isIdentifier(child) || job.file.scope.hasGlobal(child.name))) return undefined;
  return [child];
}
