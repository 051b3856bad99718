// What the project's own tools share. It is not for users, and may change.
export { asContext } from "./blocks/ast";
export { meansFunction } from "./blocks/function-like";
export {
  awaitIn,
  bindingsOf,
  holdsOperation,
  innerStatements,
  isOperation,
  starHeadOf,
  yieldIn,
} from "./blocks/operations";
export type { Binding } from "./blocks/operations";
export { translate, type Ending, type EndingOf, type Translation } from "./blocks/translate";
export { mayContainBlocks } from "./quick-test";
