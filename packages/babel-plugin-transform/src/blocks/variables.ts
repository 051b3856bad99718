// The variables that a compiled block declares.
import type * as t from "@babel/types";
import { FreshNames, freeUses, nodesIn } from "@pipe-adverbs/parser/meaning";

export class BlockVariables extends FreshNames {
  /** The names that the file assigns to, in whatever scope. */
  private readonly assigned: Set<string>;
  private readonly results = new Map<string, string>();

  constructor(program: t.Program) {
    super(program);
    const targets = nodesIn(program).flatMap((node) => targetOf(node) ?? []);
    const patterns = targets.filter(
      ({ type }) => type !== "MemberExpression" && type !== "VariableDeclaration",
    );
    this.assigned = new Set(patterns.flatMap(freeUses).map(({ name }) => name));
  }

  /** `value`, `value2`, `value3` and so on, from index 0. */
  nth(base: string, index: number): string {
    return this.like(index === 0 ? base : `${base}${index + 1}`);
  }

  /** `orderResult`, for the result that `order` is taken out of. */
  resultOf(name: string): string {
    if (!this.results.has(name)) this.results.set(name, this.claim(this.numbered(`${name}Result`)));
    return this.results.get(name)!;
  }

  mayBeAssigned(name: string): boolean {
    return this.assigned.has(name) || this.isTaken("eval");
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
