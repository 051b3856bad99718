// A form is one way to write an expression or a statement: text with holes, such as `log($id, $value)`.
// To teach the generator a new piece of plain JavaScript or TypeScript, add a form to a table beside this file.

/** How loosely an expression binds. One that is too loose for its hole gets parentheses. */
const [CALL, UNARY, BINARY, CONDITIONAL, PIPELINE, ASSIGNMENT, SEQUENCE] = [0, 1, 2, 3, 4, 5, 6];

/** `sort` names the table that fills the hole. A hole that `leads` must not start with `{`, `function` or `class`. */
const HOLES = {
  value: { sort: "value", level: ASSIGNMENT },
  expression: { sort: "value", level: SEQUENCE },
  leading: { sort: "value", level: ASSIGNMENT, leads: true },
  pipeline: { sort: "pipeline", level: ASSIGNMENT, leads: true },
  test: { sort: "test", level: BINARY },
  leadingTest: { sort: "test", level: BINARY, leads: true },
  subject: { sort: "subject", level: UNARY },
  topic: { sort: "topic", level: CALL },
  binary: { sort: "value", level: BINARY },
  operand: { sort: "value", level: UNARY },
  primary: { sort: "value", level: CALL },
  thing: { sort: "thing", level: CALL },
  items: { sort: "items", level: ASSIGNMENT },
  chain: { sort: "chain", level: ASSIGNMENT },
  itemsBranch: { sort: "items", level: BINARY },
  asyncItems: { sort: "asyncItems", level: ASSIGNMENT },
  stream: { sort: "stream", level: ASSIGNMENT },
  promise: { sort: "promise", level: UNARY },
  pause: { sort: "pause", level: ASSIGNMENT },
  pausingLoop: { sort: "pausingLoop", level: ASSIGNMENT },
  anonymous: { sort: "anonymous", level: ASSIGNMENT },
  superCall: {
    sort: "superCall",
    level: ASSIGNMENT,
    leads: true,
    scope: { hasThis: false, hasSuper: false },
  },
  statement: { sort: "statement", level: SEQUENCE },
  loop: { sort: "loop", level: SEQUENCE },
};

const HOLE = new RegExp(`\\$(${Object.keys(HOLES).join("|")})\\b`, "g");

/**
 * Besides holes, `text` may have `$name` for a variable, `$id` for a digit, `$limit` for a number of items, and
 * `$label` or `$loopLabel`. A statement ends in ";\n", so that the printer can leave the semicolon out.
 *
 * @param options
 *   `isTopic`: whether it is `%`.
 *   `weight`: how often it is chosen. `level`: how loosely it binds.
 *   `needs(scope, node)`: whether it may stand there.
 *   `scope`: what changes for its holes, or a function that gives that.
 *   `declares`: "const" or "let". Only the last hole sees the declared `$name`.
 *   `pause`: "await", "yield" or "yield*", which goes before the text.
 *   `means`: the same in plain JavaScript, with `$1`, `$2` for the holes, if the text is anything else.
 *     It may have `$this`, which is `this` where that can be read.
 */
function form(text, options = {}) {
  const holes = [...text.matchAll(HOLE)].map(([, name]) => HOLES[name]);
  const level = { await: UNARY, yield: ASSIGNMENT, "yield*": ASSIGNMENT }[options.pause] ?? CALL;
  return { text, holes, weight: 1, level, ...options };
}

/** A form that only a TypeScript file may have. */
const typed = (text, means, options) => form(text, { means, isTyped: true, ...options });

/** One step, under any of `adverbs`. The other arguments are sorts, and `inAdverb` is that of a part of the adverb. */
function step(weight, adverbs, input, body, topic = input, inAdverb = undefined) {
  const holes = [input, body, inAdverb].filter(Boolean).map((sort) => ({ sort }));
  return { adverbs, topic, weight, level: PIPELINE, holes };
}

/** Scales the weights of `forms` so that they add up to `weight`. */
function group(weight, forms) {
  const total = forms.reduce((sum, each) => sum + each.weight, 0);
  return forms.map((each) => ({ ...each, weight: (each.weight * weight) / total }));
}

const LEVELS = { CALL, UNARY, BINARY, CONDITIONAL, PIPELINE, ASSIGNMENT, SEQUENCE };

module.exports = { ...LEVELS, HOLE, form, group, step, typed };
