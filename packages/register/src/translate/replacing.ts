import { ts } from "@ts-morph/common";

/** A TypeScript transformer that puts what `replace` gives in the place of each node, children first. */
export function replacing(
  replace: (node: ts.Node) => ts.Node | ts.Node[],
): ts.TransformerFactory<ts.SourceFile> {
  return (context) => {
    const visit = (node: ts.Node): ts.Node | ts.Node[] => replace(ts.visitEachChild(node, visit, context));
    return (source) => visit(source) as ts.SourceFile;
  };
}
