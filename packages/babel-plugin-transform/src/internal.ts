// The transform without Babel's plugin machinery, for `compile`. It is not for users, and may change.
export { compileFile } from "./compile-file";
export { withDefaults } from "./options";
export type { Options, Settings } from "./options";
