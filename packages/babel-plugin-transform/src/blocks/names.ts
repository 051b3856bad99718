import type * as t from "@babel/types";
import { freeUses, visitChildren } from "@pipe-adverbs/parser/internal";

/** The spellings that a file uses, in whatever scope. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly assigned = new Set<string>();

  constructor(program: t.Program) {
    this.read(program);
  }

  /** Gives a name like `base` that the file does not use, and the same one each time. */
  free(base: string): string {
    return this.taken.has(base) ? this.free(`_${base}`) : base;
  }

  /** `value`, `value2`, `value3` and so on, from index 0. */
  value(index: number): string {
    return this.free(index === 0 ? "value" : `value${index + 1}`);
  }

  mayBeAssigned(name: string): boolean {
    return this.assigned.has(name) || this.taken.has("eval");
  }

  private read(node: t.Node): void {
    if (node.type === "Identifier" || node.type === "JSXIdentifier") this.taken.add(node.name);
    const target = targetOf(node);
    if (target && target.type !== "MemberExpression" && target.type !== "VariableDeclaration") {
      for (const { name } of freeUses(target)) this.assigned.add(name);
    }
    visitChildren(node, (child) => this.read(child));
  }
}

function targetOf(node: t.Node): t.Node | undefined {
  switch (node.type) {
    case "AssignmentExpression":
    case "ForInStatement":
    case "ForOfStatement":
      return node.left;
    case "UpdateExpression":
      return node.argument;
    default:
      return undefined;
  }
}
