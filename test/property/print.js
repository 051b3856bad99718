// Turns a generated program into source. Its free names come from world.js.

const ADVERBS = `import { concurrently as limited, defineAdverb, first, list, map, sum } from "@pipe-adverbs/runtime";
const concurrently = limited(1);
const twice = (input, body) => [body(input), body(log("twice", input))];
function guard(input, body) {
  try { return body(input); } catch (error) { return log("caught", error); } finally { log("finally"); }
}
const retry = defineAdverb(function* (input, body) {
  try { return yield* body(input); } catch (error) { return yield* body(log("retry", error)); } finally { log("done"); }
});
const relay = opaque((input, body) => body(log("relay", input)));
const scaler = { by: 7, shift(input, body) { return [this.by, input |@maybe> body(%)]; } };
`;

const BUILT_INS = ["maybe", "each", "asyncEach", "awaiting"];

/** The source of a module that declares `mains`, which holds a function for each program. */
function print(...programs) {
  const mains = programs.map(
    ({ host, turns, expression }) => `${host} () {
  for (var turn = 0; turn < ${turns}; turn++) log("result", ${any(expression)});
}`,
  );
  return `${ADVERBS}const mains = [${mains.join(", ")}];\n`;
}

/** An expression that may stand as an argument. */
function any(tree) {
  if (tree.type === "step") return `${operand(tree.input)} ${rest(tree)}`;
  if (tree.type === "if") return `isEven(${any(tree.test)}) ? ${operand(tree.yes)} : ${operand(tree.no)}`;
  return operand(tree);
}

function rest(step) {
  const bare = (tree) => (tree.type === "if" && step.adverb !== "plain" ? any(tree) : operand(tree));
  const { body } = step;
  return `${operator(step)} ${body.type === "step" ? `${bare(body.input)} ${rest(body)}` : bare(body)}`;
}

function operator({ adverb, spelling, form, name, fallback }) {
  if (adverb === "plain") return "|>";
  const qualified = BUILT_INS.includes(adverb) ? `Adverb.${adverb}` : adverb;
  const byValue = adverb.includes(".") ? `(${adverb})` : `opaque(${qualified})`;
  const ending = {
    topic: "",
    colon: ":",
    name: `: ${name}`,
    pattern: `: { length: ${name} = ${any(fallback)} }`,
  };
  return `|@${{ bare: adverb, qualified, "by value": byValue }[spelling]}${ending[form]}>`;
}

const OPERANDS = {
  topic: () => "%",
  turn: () => "turn",
  name: ({ name }) => name,
  literal: ({ value }) => String(value),
  promise: ({ id }) => `Promise.resolve(${id})`,
  source: ({ id }) => `source(${id})`,
  asyncSource: ({ id }) => `asyncSource(${id})`,
  list: ({ elements }) => `[${elements.map(any).join(", ")}]`,
  log: ({ id, value }) => `log(${id}, ${any(value)})`,
  fail: ({ value }) => `fail(${any(value)})`,
  soon: ({ value }) => `soon(${any(value)})`,
  after: ({ first, value }) => `(${any(first)}, ${any(value)})`,
  closure: ({ value }) => `keep(() => ${any(value)})`,
  await: ({ how, value }) => `await ${how === "as is" ? operand(value) : `${how}(${any(value)})`}`,
  yield: ({ delegate, value }) => (delegate ? `(yield* echo(${any(value)}))` : `(yield ${any(value)})`),
  drain: ({ limit, items }) => `drain(${any(items)}, ${limit})`,
  stash: ({ items }) => `stash(${any(items)})`,
  drainAsync: ({ limit, items }) => `await drainAsync(${any(items)}, ${limit})`,
  size: ({ value }) => `size(${any(value)})`,
  spread: ({ isAlone, items }) => `[${isAlone ? "" : "0, "}...(${any(items)})]`,
  loop: ({ isAsync, items, name, value, jump }) => `${isAsync ? "await (async " : "("}() => {
    own: for ${isAsync ? "await " : ""}(const ${name} of ${any(items)}) {
      log("round", [${name}, ${any(value)}]);
      if (isEven(${name})) ${jump === "throw" ? "fail(0)" : jump};
      log("end", 0);
    }
    return "looped";
  })()`,
  settle: ({ step }) => `await (${any(step)})`,
};

function operand(tree) {
  return OPERANDS[tree.type]?.(tree) ?? `(${any(tree)})`;
}

module.exports = { print };
