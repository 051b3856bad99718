// Names for generated variables and imports. None is spelled like any name in the file, in whatever scope,
// so none can hide one or be hidden.
import type * as t from "@babel/types";
import { namesProperty } from "./nodes";
import { visitChildren } from "./walk";

export class FreshNames {
  private readonly taken = new Set<string>();

  /** @param ignored Uses of names that the compiler supplies itself, which leave the name free for it. */
  constructor(root: t.Node, ignored?: ReadonlySet<t.Node>) {
    const read = (node: t.Node): void => {
      if ((node.type === "Identifier" || node.type === "JSXIdentifier") && !ignored?.has(node))
        this.taken.add(node.name);
      visitChildren(node, (child, key) => {
        if (child.type !== "Identifier" || !namesProperty(node, key)) read(child);
      });
    };
    read(root);
  }

  /** Whether the file mentions `name`, or it has been claimed. */
  isTaken(name: string): boolean {
    return this.taken.has(name);
  }

  /** `base`, or else `_base` and so on. It is the same name each time, so one base needs one meaning. */
  readonly like = (base: string): string => (this.isTaken(base) ? this.like(`_${base}`) : base);

  /** `base`, or else `base2` and so on, for code that a person reads. `isInUse` rules out further names. */
  numbered(base: string, isInUse: (name: string) => boolean = () => false): string {
    let name = base;
    for (let number = 2; this.isTaken(name) || isInUse(name); number++) name = `${base}${number}`;
    return name;
  }

  /** Keeps any later call from giving `name`. */
  claim(name: string): string {
    this.taken.add(name);
    return name;
  }
}
