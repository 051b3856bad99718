// What the hosts and `eject` share with `compile`. It is not for users, and may change.
export { babelFile } from "./babel-file";
export { compileForReading } from "./compile";
export { compileComponent, passFor } from "./component/compile-component";
export { compileError } from "./errors";
export type { FrameworkPass } from "./pieces";
export { read, type ReadOptions } from "./read";
export { rewrite } from "./rewrite";
export { textOf, type Piece } from "./splice/render";
