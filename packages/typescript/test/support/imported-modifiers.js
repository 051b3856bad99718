// For both editors: a block of each modifier that needs an import, with a cursor on a bound name and one mistake.
const SUCCESS = "{ ok: true as const, value: n }";

const IMPORTED_MODIFIERS = Object.entries({
  Result: SUCCESS,
  AsyncResult: `later(${SUCCESS})`,
  asyncMaybe: "later(list.at(0))",
}).map(([name, input]) => [
  name,
  `import { ${name} } from "pipe-adverbs/contexts";
export const a = in @${name} {
  const ‸value =* ${input};
  return value.nope;
};`,
]);

module.exports = { IMPORTED_MODIFIERS };
