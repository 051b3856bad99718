// The transform without Babel's plugin machinery, for `compile` and `eject`. It is not for users, and may change.
export type { AdverbKind } from "./analysis/adverbs";
export { analyze, type Facts } from "./analysis/analyze";
export type { Body } from "./analysis/bodies";
export { helperOf } from "./blocks/build";
export { lowerBlocks } from "./blocks/lower-blocks";
export { compileFile } from "./compile-file";
export { returnedBy } from "./derivation/candidates";
export { derivePausableForms, isWithPausable } from "./derivation/derive";
export { keepingLexicalScope } from "./lexical";
export { isJestMock, isVitestHoisted } from "./lowering/hoisted";
export { isSurelyModule, moduleForm } from "./lowering/module-form";
export { assign, constant, dot, errorAt, isMember, isWrapper, opensFrame, staticKey } from "./nodes";
export { unwrap, unwrapPath, withWrappers } from "./nodes";
export { RUNTIME_PACKAGES, withDefaults } from "./options";
export type { Options, Settings } from "./options";
