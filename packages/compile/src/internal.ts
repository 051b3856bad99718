// What `register` and `eject` share with `compile`. It is not for users, and may change.
export { babelFile } from "./babel-file";
export { compileError } from "./errors";
export { read } from "./read";
export { rewrite } from "./rewrite";
export { textOf } from "./splice/render";
