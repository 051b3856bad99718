// What `register` and `eject` share with `compile`. It is not for users, and may change.
export { babelFile } from "./babel-file";
export { mayNeedCompiling, read, syntaxesOf } from "./read";
export { rewrite } from "./rewrite";
