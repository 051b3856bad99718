// The transform without Babel's plugin machinery, for `compile` and `eject`. It is not for users, and may change.
export type { KnownAdverb } from "./analysis/adverbs";
export { analyze, type Facts } from "./analysis/analyze";
export type { Body } from "./analysis/bodies";
export { lowerBlocks } from "./blocks/lower-blocks";
export { compileFile } from "./compile-file";
export { returnedBy } from "./derivation/candidates";
export { derivePausableForms, isWithPausable } from "./derivation/derive";
export { keepingLexicalScope } from "./lexical";
export { isJestMock, isVitestHoisted } from "./lowering/hoisted";
export type { HostFacts } from "./lowering/place";
export { isSurelyModule, moduleForm } from "./lowering/module-form";
export {
  assign,
  callMethod,
  constant,
  dot,
  errorAt,
  isNullish,
  isPresent,
  unwrapPath,
  withWrappers,
} from "./nodes";

// Deprecated: these are in @pipe-adverbs/parser/meaning.
export type { AdverbKind } from "./analysis/adverbs";
export { helperOf } from "./nodes";
export {
  RUNTIME_PACKAGES,
  isMember,
  isWrapper,
  opensFrame,
  staticKey,
  unwrap,
  withDefaults,
} from "@pipe-adverbs/parser/meaning";
export type { Options, Settings } from "@pipe-adverbs/parser/meaning";
