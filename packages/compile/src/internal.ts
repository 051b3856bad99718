// What the hosts and `eject` share with `compile`. It is not for users, and may change.
export { babelFile } from "./babel-file";
export { compileError } from "./errors";
export { scriptsIn, type ScriptBlock } from "./component";
export { read, type ReadOptions } from "./read";
export { rewrite } from "./rewrite";
export { textOf } from "./splice/render";
