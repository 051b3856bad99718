// The transform without Babel's plugin machinery, for `compile` and `eject`. It is not for users, and may change.
export type { KnownAdverb } from "./analysis/adverbs";
export { analyze, type Facts } from "./analysis/analyze";
export type { Body } from "./analysis/bodies";
export { eagerKeys, isPrimitive } from "./analysis/order";
export { clashesWith, onlyValueOf } from "./blocks/absorb";
export { lowerBlocks } from "./blocks/lower-blocks";
export { compileFile } from "./compile-file";
export { returnedBy } from "./derivation/candidates";
export { derivePausableForms, isWithPausable } from "./derivation/derive";
export { keepingLexicalScope } from "./lexical";
export { isJestMock, isVitestHoisted } from "./lowering/hoisted";
export type { HostFacts } from "./lowering/place";
export { isSuperCall, pipelineWithSuper, refuseNestedSuper, setSuperApart } from "./lowering/super-call";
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
