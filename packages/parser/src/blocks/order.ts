// The statements after an operation go into a function, where the code before it cannot see their names.
import type * as t from "@babel/types";
import { boundNames, declaredBy } from "../meaning/declarations";
import { freeUses, type NameUse } from "../meaning/scopes";
import { bindingsOf, holdsOperation } from "./operations";

/** The uses that would miss a name of `list`, and silently take an outer one. */
export function usesOutOfScope(list: t.Statement[]): NameUse[] {
  const outOfScope = new Set<string>();
  const found: NameUse[][] = [];
  const note = (node: t.Node, names: Set<string>): void => {
    if (names.size > 0) found.push(freeUses(node).filter(({ name }) => names.has(name)));
  };

  let declaredSinceOperation: string[] = [];
  for (const statement of list.toReversed()) {
    if (!holdsOperation(statement)) {
      note(statement, outOfScope);
      declaredSinceOperation.push(...declaredBy(statement));
      continue;
    }
    const isDeclaration = statement.type === "VariableDeclaration";
    // A pattern's defaults run after the operation, and its inputs before.
    if (isDeclaration) for (const { target } of bindingsOf(statement)) note(target, outOfScope);
    for (const name of [...declaredSinceOperation, ...declaredBy(statement)]) outOfScope.add(name);
    declaredSinceOperation = [];
    if (isDeclaration) for (const { input } of bindingsOf(statement)) note(input, outOfScope);
    else note(statement, outOfScope);
  }
  return found.flat().sort((a, b) => a.start! - b.start!);
}

/** The uses of a loop's own names in its inputs. It takes a `for…of`, or the head of a `for (;;)`. */
export function usesInOwnInputs(loop: t.ForOfStatement | t.VariableDeclaration): NameUse[] {
  if (loop.type === "ForOfStatement" && loop.left.type !== "VariableDeclaration") return [];
  const bindings = bindingsOf(loop);
  const names = bindings.flatMap(({ target }) => boundNames(target));
  return bindings.flatMap(({ input }) => freeUses(input)).filter(({ name }) => names.includes(name));
}

/** The uses, in an input of `and`, of the name that another of its inputs is for. */
export function usesOfNamesBeside(declaration: t.VariableDeclaration): NameUse[] {
  const names = declaredBy(declaration);
  return bindingsOf(declaration).flatMap(({ target, input }) =>
    freeUses(input).filter(({ name }) => names.includes(name) && !boundNames(target).includes(name)),
  );
}
