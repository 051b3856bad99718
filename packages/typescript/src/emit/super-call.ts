// TypeScript sets a class's parameter properties and fields after the constructor's statement `super(…);`.
// If it finds no such statement it sets them first, which throws, and it does not always report that.
// The compiler makes a statement of the call where it can. This finds the calls that are left.
import type ts from "typescript";
import type { Tsc } from "../internals";

export const MISPLACED_SUPER =
  "TypeScript sets this class's fields and parameter properties after the statement `super(…);`, and this call is " +
  "no such statement. Put the pipeline in its arguments: `super(input |> …)`.";

/** The calls of `super` in constructors that need one as a statement, and have none. */
export function misplacedSuperCalls(tsc: Tsc, file: ts.SourceFile, options: ts.CompilerOptions): ts.Node[] {
  const misplaced: ts.Node[] = [];
  const visit = (node: ts.Node, isInFaultyConstructor: boolean): void => {
    if (tsc.isConstructorDeclaration(node) && node.body) {
      const hasStatement = tsc.findSuperStatementIndexPath(node.body.statements, 0).length > 0;
      isInFaultyConstructor = !hasStatement && setsProperties(tsc, node, options);
    }
    if (isInFaultyConstructor && tsc.isSuperCall(node)) misplaced.push(node);
    tsc.forEachChild(node, (child) => visit(child, isInFaultyConstructor));
  };
  visit(file, false);
  return misplaced;
}

/** Whether TypeScript adds statements to the constructor. */
function setsProperties(
  tsc: Tsc,
  constructor: ts.ConstructorDeclaration,
  options: ts.CompilerOptions,
): boolean {
  const movesFields = !tsc.getEmitStandardClassFields(options);
  const addsStatement = (member: ts.ClassElement): boolean => {
    if (tsc.isStatic(member)) return false;
    if (tsc.hasDecorators(member) && !options.experimentalDecorators) return true;
    if (!movesFields || !member.name || tsc.hasAmbientModifier(member)) return false;
    if (tsc.isPrivateIdentifier(member.name)) return true;
    return (
      tsc.isPropertyDeclaration(member) &&
      Boolean(member.initializer ?? tsc.getUseDefineForClassFields(options))
    );
  };
  return (
    constructor.parameters.some((parameter) => tsc.isParameterPropertyDeclaration(parameter, constructor)) ||
    constructor.parent.members.some(addsStatement)
  );
}
