// As much of Babel's `File` as the transform reads.
import type { BabelFile } from "@babel/core";
import { NodePath, type HubInterface } from "@babel/traverse";
import type * as t from "@babel/types";
import { compileError } from "./errors";

export function babelFile(ast: t.File, code: string, filename: string | undefined): BabelFile {
  const hub = {
    filename,
    getCode: () => code,
    buildError: (node: t.Node, reason: string) =>
      compileError(reason, (node.loc ?? ast.loc!).start, code, filename),
  } as Partial<HubInterface> as HubInterface;
  const path = NodePath.get({ hub, parentPath: null, parent: ast, container: ast, key: "program" });
  const opts = { filename, plugins: [], parserOpts: {}, sourceMaps: true };
  const file = {
    ...{ ast, code, opts, hub, path },
    // Finding the scopes takes most of the time, so it waits until the tree is ready for it.
    get scope() {
      return path.scope ?? path.setContext().scope;
    },
  };
  return file as unknown as BabelFile;
}
