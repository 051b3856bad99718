// As much of Babel's `File` as the transform reads.
import type { BabelFile } from "@babel/core";
import { NodePath, type HubInterface } from "@babel/traverse";
import type * as t from "@babel/types";
import { compileError } from "./errors";

export function babelFile(ast: t.File, code: string, filename: string | undefined): BabelFile {
  const hub = {
    getCode: () => code,
    buildError: (node: t.Node, reason: string) =>
      compileError(reason, (node.loc ?? ast.loc!).start, code, filename),
  } as Partial<HubInterface> as HubInterface;
  const path = NodePath.get({ hub, parentPath: null, parent: ast, container: ast, key: "program" });
  path.setContext();
  const opts = { filename, plugins: [], parserOpts: {} };
  return { ast, code, opts, hub, path, scope: path.scope } as unknown as BabelFile;
}
