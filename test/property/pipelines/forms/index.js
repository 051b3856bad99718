// For each sort of hole, the forms that may fill it. Shrinking tries the first of a table, if it has no holes.
const { ARROW, ASYNC_ARROW } = require("../scope");
const { ASSIGNMENT, BINARY, CONDITIONAL, UNARY, form, group, step } = require("./form");
const { AT_ONCE, COMPARISONS, isDeclared, topic } = require("./shared");
const { LOOPS, MODULES, STATEMENTS } = require("./statements");
const {
  CALLS,
  OPERATIONS,
  PAUSES,
  PAUSING_LOOPS,
  STEPS,
  THINGS,
  TYPES,
  VALUES,
  pausing,
} = require("./values");

const ITEMS = [
  form("numbers($id)", { weight: 2 }),
  topic(12, "items"),
  form("growing($id)"),
  ...["[]", "null", '"ab"'].map((text) => form(text, { weight: 0.1 })),
  form("[$value]", { weight: 3 }),
  form("[$value, $value]", { weight: 2 }),
  form("[$value, log($id)]", { weight: 2 }),
  form("[$id, log($id + 1)]"),
  form("isEven($value) ? $itemsBranch : $itemsBranch", { level: CONDITIONAL }),
  form("in @Iterator {\nconst $name =* $items;\nyield $value;\n}", {
    scope: { ...ARROW, hasSuper: false },
    declares: "const",
    needs: ({ names }) => !names.includes("Iterator"),
    means: "function* () { for (const $name of $1) yield $2; }.call($this)",
    weight: 0.3,
  }),
  step(10, ["each"], "items", "items", "value"),
  pausing(step(2, ["each"], "items", "pausingItems", "value")),
  step(0.3, ["each", "list"], "items", "items", "value", "value"),
  step(2, AT_ONCE, "value", "items"),
  step(0.5, ["plain"], "items", "items"),
  step(1, ["list"], "items", "items", "value"),
  step(2, ["map", "filter"], "items", "value", "value"),
];

const ASYNC_ITEMS = [
  form("asyncNumbers($id)"),
  step(2, ["asyncEach"], "items", "asyncBody", "value"),
  step(2, ["asyncEach"], "asyncItems", "asyncBody", "value"),
  step(1, ["plain"], "value", "asyncItems"),
];

/** Typed text and `eject` both write a tested `maybe` step in ways of their own, so that it narrows. */
const TESTS = [
  form("$subject", { level: UNARY, weight: 3 }),
  form("!$subject", { level: UNARY }),
  form("isEven($subject)"),
  ...COMPARISONS.map((comparison) => form(`$subject ${comparison}`, { level: BINARY })),
  ...[
    "$operand === $subject",
    "$subject == $operand",
    'typeof $subject === "number"',
    "$subject && $operand",
    "$operand && $subject",
    "$subject || $operand",
    "$subject ?? $operand",
  ].map((text) => form(text, { level: BINARY })),
];

const FORMS = {
  module: MODULES,
  statement: STATEMENTS,
  loop: LOOPS,
  value: VALUES,
  pipeline: STEPS,
  operation: OPERATIONS,
  pause: PAUSES,
  pausingLoop: PAUSING_LOOPS,
  pausing: [
    form("soon($id)", { pause: "await" }),
    form("$id", { pause: "yield" }),
    form("isEven($pause)", { weight: 3 }),
    form("[$value, $pause]", { weight: 2 }),
    form("[$value, $pausingLoop]"),
    ...group(2, PAUSING_LOOPS),
  ],
  pausingItems: [
    form("soon(numbers($id))", { pause: "await" }),
    form("$id", { pause: "yield", weight: 0.1 }),
    form("[$pause]", { weight: 2 }),
    form("[$value, $pause]"),
    step(2, ["each", "list"], "items", "pausingItems", "value"),
    step(1, ["plain", "maybe"], "pause", "items", "value"),
  ],
  pausingNumber: [form("size($pause)", { weight: 3 }), form("opaque($pause)")],
  // A back end may write such an input again, in the place of each `%`.
  variable: [
    form("Base", { weight: 0.1 }),
    form("$name", { weight: 4, needs: isDeclared }),
    form("this", { needs: ({ hasThis }) => hasThis }),
  ],
  call: CALLS,
  cast: TYPES,
  // The optimizer writes these as loops.
  chain: [step(1, ["each"], "items", "items", "value")],
  topic: [form("%", { isTopic: true })],
  test: TESTS,
  subject: [
    step(3, ["maybe"], "variable", "path", "value"),
    step(1, ["maybe"], "thing", "path"),
    step(3, ["maybe", "maybe", "plain"], "value", "value"),
  ],
  path: [
    form("$primary.length"),
    form("$primary.inner.label"),
    form("$primary.valueOf()"),
    step(1, AT_ONCE, "value", "path"),
  ],
  thing: THINGS,
  items: ITEMS,
  asyncItems: ASYNC_ITEMS,
  asyncBody: [
    ...ITEMS,
    ...ASYNC_ITEMS,
    form("soon($items)", { weight: 3 }),
    step(3, AT_ONCE, "value", "asyncItems"),
  ],
  number: [
    form("size($id)"),
    form("size($value)", { weight: 4 }),
    form("opaque($value)"),
    step(2, ["sum"], "items", "number", "value"),
  ],
  // Each of these is awaited at once, so that nothing else runs while it is pending.
  promise: [
    form("soon($id)", { weight: 0.1 }),
    step(1, ["concurrently"], "items", "value", "value"),
    step(1, ["concurrently"], "asyncItems", "value", "value"),
    step(2, ["awaiting"], "pending", "value", "value"),
    // A stream runs ahead of its reader, so this reader has no effects.
    form("(async (all) => {\nfor await (const one of $stream) all.push(one);\nreturn all;\n})([])", {
      scope: ASYNC_ARROW,
      weight: 1.5,
    }),
  ],
  stream: [
    step(1, ["streaming"], "items", "value", "value"),
    step(1, ["streaming"], "asyncItems", "value", "value"),
  ],
  pending: [form("soon($id)"), form("soon($value)", { weight: 3 })],
  // A function takes no name from a step that it passes through.
  anonymous: [
    form("() => {}", { level: ASSIGNMENT }),
    form("function () {}"),
    form("class {}"),
    topic(9, "anonymous"),
    step(4, AT_ONCE, "anonymous", "anonymous"),
    step(2, AT_ONCE, "value", "anonymous"),
  ],
  superCall: [
    form("super($id)", { weight: 0.2 }),
    form("super($value)"),
    step(2, AT_ONCE, "value", "superCall"),
  ],
};

module.exports = { FORMS };
