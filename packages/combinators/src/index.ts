export { atLeast0, atLeast1, cat, either, except, label, lazy, opt } from "./combinators.js";
export type { ValueOf } from "./combinators.js";
export { parser } from "./modifier.js";
export { parse, ParseError } from "./parse.js";
export { $codeUnit, $empty, literal, meaning, where } from "./primitives.js";
export type { Result, Rule } from "./rule.js";
