// Expressions of any value, and "things": objects of world.js that record each call, read and conversion.
const { ARROW, ASYNC_ARROW, FUNCTION, MEMBER } = require("../scope");
const { ASSIGNMENT, BINARY, CONDITIONAL, SEQUENCE, UNARY, form, group, step, typed } = require("./form");
const { AT_ONCE, COMPARISONS, CUSTOM, isDeclared, isVariable, topic } = require("./shared");

const hasThis = (scope) => scope.hasThis;
const [unary, binary, assignment] = [{ level: UNARY }, { level: BINARY }, { level: ASSIGNMENT }];

const THINGS = [
  form("Base"),
  topic(30, "thing"),
  // Each of these reads gives another thing after any effect.
  ...["db", "handler", "state.inner", "config", "held", "box.inner", "swapped", "current"].map((text) =>
    form(text),
  ),
  form("this", { weight: 2, needs: hasThis }),
  form("this.inner", { weight: 2, needs: hasThis }),
  form("this.next", { weight: 2, needs: hasThis }),
  form("make($id)", { weight: 3 }),
  form("make($value)", { weight: 3 }),
  form("$thing.inner", { weight: 2 }),
  form("$thing.next", { weight: 2 }),
  form("$thing?.next", unary),
  form("new $thing", unary),
  form("new $thing($value)"),
  form("new $thing.inner()", { weight: 2 }),
  form("soon(make($value))", { pause: "await", weight: 2 }),
  typed("$thing!", "$1"),
  typed("$thing as any", "$1", binary),
  typed("$thing<any>", "$1", { level: SEQUENCE }),
  step(4, AT_ONCE, "thing", "thing"),
  step(2, AT_ONCE, "value", "thing"),
];

const LEAVES = [
  form("$id", { ...unary, weight: 2 }),
  topic(24, "value", "thing"),
  form("$name", { weight: 9, needs: isDeclared }),
  form("null"),
  form("undeclared", { weight: 0.3 }),
  form("void 0", unary),
  form('"text"', { weight: 0.5 }),
  form("/x/", { weight: 0.5 }),
  form("log($id)", { weight: 6 }),
  form("soon($id)", { pause: "await", weight: 6 }),
  form("$id", { pause: "yield", weight: 4 }),
  form("resolved($id)", { weight: 0.5 }),
  form("arguments[0]", { needs: (scope) => scope.hasArguments, means: "$arguments[0]" }),
];

const canPause = ({ awaits, yields }) => awaits || yields;
const pausing = (form) => ({ ...form, needs: canPause });

/** The compiler writes these in the function around them, before their statement if it can. */
const PAUSING_LOOPS = [
  step(3, ["map", "filter", "find"], "items", "pausing", "value"),
  step(2, ["list", "first"], "items", "pausingItems", "value"),
  step(1, ["sum"], "items", "pausingNumber", "value"),
  step(1, AT_ONCE, "value", "pausingLoop"),
].map(pausing);

const STEPS = [
  ...group(9, PAUSING_LOOPS),
  step(7, AT_ONCE, "value", "value"),
  step(2, AT_ONCE, "variable", "value", "value"),
  pausing(step(4, ["plain", "null", "maybe", "maybe", "maybe"], "variable", "pause", "value")),
  pausing(step(4, ["null", "maybe", "maybe", ...CUSTOM], "value", "pause")),
  step(4, AT_ONCE, "thing", "value"),
  step(3, ["plain"], "value", "call"),
  step(2, ["plain"], "thing", "call"),
  step(6, ["plain"], "operation", "operation", "value"),
  { ...step(6, ["plain"], "cast", "operation", "value"), isTyped: true },
  step(1, ["null", "maybe", "twice", "guard"], "value", "value", "value", "value"),
  step(2, ["through"], "value", "value", "value", "thing"),
  step(4, CUSTOM, "value", "value"),
  step(0.5, ["plain"], "items", "value"),
  step(2, ["list", "first"], "items", "items", "value"),
  step(3, ["map", "filter", "find"], "items", "value", "value"),
  step(1, ["sum"], "items", "number", "value"),
];

const CALLS = [
  form("log($id, $value)", { weight: 5 }),
  form("fail($value)", { weight: 0.5 }),
  form("$thing($value)", { weight: 2 }),
  form("$thing.use($value)", { weight: 4 }),
  form("$thing.use($value, $value)"),
  form("$thing?.use($value)", unary),
  form("$thing.missing?.($value)", { ...unary, weight: 0.5 }),
  form("$thing`${$expression}`", { weight: 0.5 }),
  form("new $thing.inner($value)"),
  form("tool($value)"),
  form("fixed($value)"),
  form("Math.max(1, $value)", { weight: 0.5 }),
  form("local($value)"),
  form("super.use($value)", { needs: (scope) => scope.hasSuper, means: "Base.use.call(this, $1)" }),
  form("nameOf($anonymous)", { weight: 0.5 }),
  form("nameOf({ key: $anonymous }.key)", { weight: 0.5 }),
];

const OPERATORS = [
  ...["+", "-", "*", "/", "%", "<", ">", "|", "==", "!=", "===", "!==", "&&", "||", "??"].map((operator) =>
    form(`$operand ${operator} $operand`, binary),
  ),
  ...COMPARISONS.map((comparison) => form(`$operand ${comparison}`, binary)),
  ...["-", "+", "!", "typeof", "void"].map((operator) => form(`${operator} $operand`, unary)),
  form("$primary ** 2", binary),
  form('typeof $operand === "number"', binary),
  form('("use" in $thing)'),
  form("delete $thing.missing", unary),
  form("delete $topic", { ...unary, needs: ({ body }) => body, means: "($1, true)" }),
  form("$binary ? $binary : $binary", { level: CONDITIONAL, weight: 2 }),
  form("isEven($value) ? $binary : $binary", { level: CONDITIONAL, weight: 2 }),
  form("isEven($value) ? $value : $value", assignment),
  form("$test ? $binary : $binary", { level: CONDITIONAL, weight: 3 }),
  form("$test", { ...binary, weight: 2 }),
  form("$value, $value", { level: SEQUENCE, weight: 2 }),
  form("($expression)", { weight: 2 }),
];

const LITERALS = [
  form("[$value]"),
  form("[$value, $value]", { weight: 2 }),
  form("[$value, $value].length"),
  form("{ key: $value, other: $value }"),
  form("{ [size($value)]: $value }"),
  form("{ ...[$value], key: $value }.key"),
  form("{ $name, key: $value }", { needs: isDeclared }),
  form("`${$expression}:${$value}`", { weight: 2 }),
  form("$primary.length"),
  form("$primary?.[$expression]", unary),
];

const ASSIGNMENTS = [
  ...["=", "=", "+=", "??="].map((sign) =>
    form(`$name ${sign} $value`, { ...assignment, needs: isVariable }),
  ),
  form("$name++", { ...unary, needs: isVariable }),
  // Without parentheses around a destructuring assignment, V8 refuses the valid `f({ a: null }, [b = 1] = [])`.
  form("([$name = $value] = [])", { ...assignment, needs: isVariable }),
  form("$thing.slot = $value", assignment),
  form("$thing.slot += $value", assignment),
  form("$thing[key($value)] = $value", assignment),
  form("([$thing.slot] = [$value])", assignment),
  typed("($name as any) = $value", "$name = $1", { ...assignment, needs: isVariable }),
  typed("($thing.slot as any) = $value", "$1.slot = $2", assignment),
];

const PAUSES = [
  form("soon($value)", { pause: "await", weight: 6 }),
  form("$operand", { pause: "await", weight: 2 }),
  form("reject($value)", { pause: "await" }),
  form("$promise", { pause: "await", weight: 3 }),
  form("drainAsync($asyncItems, $limit)", { pause: "await", weight: 3 }),
  form("(async () => {\n$statement})()", { pause: "await", scope: ASYNC_ARROW }),
  form("(async () => $leading)()", { pause: "await", scope: ASYNC_ARROW }),
  form("$value", { pause: "yield", weight: 6 }),
  form("echo($value)", { pause: "yield*", weight: 3 }),
];

/** What runs before a loop that pauses must keep its place. */
const AROUND_LOOPS = [
  form("local($value, $pausingLoop)"),
  form("log($value, $pausingLoop)"),
  form("handler($pausingLoop)"),
  form("$thing.use($pausingLoop)"),
  form("[$value, $pausingLoop, $value]"),
  form("[$pausingLoop, $pausingLoop]"),
  form("{ key: $value, other: $pausingLoop }"),
  form("{ $name, other: $pausingLoop }", { needs: isDeclared }),
  form("nameOf({ key: $anonymous, other: $pausingLoop }.key)"),
  form("$operand + ($pausingLoop)", binary),
  form("$operand && ($pausingLoop)", binary),
  form("`${$value}${$pausingLoop}`"),
  form("$thing.slot = $pausingLoop", assignment),
].map((form) => ({
  ...form,
  needs: (scope, node) => canPause(scope) && (form.needs?.(scope, node) ?? true),
}));

const CONSUMERS = [
  form("drain($items, $limit)", { weight: 4 }),
  form("stash($items)", { weight: 2 }),
  form("[...$items]"),
  form("log($id, [...$chain])", { weight: 4 }),
  form("[0, ...$items]"),
  form("log($id, ...$items)"),
];

const FUNCTIONS = [
  form("keep(() => $leading)", { scope: ARROW, weight: 5 }),
  form("(($name) => $leading)($id)", { scope: ARROW, declares: "let", weight: 3 }),
  form("(($name) => $leadingTest)($id)", { scope: ARROW, declares: "let", weight: 2 }),
  form("(() => {\n$statement})()", { scope: ARROW, weight: 2 }),
  form("((given = $value) => given)()", { scope: ARROW }),
  form("((given = $value) => {\nvar $name = $id;\nreturn given;\n})()", { scope: ARROW }),
  form("(({ given = $value }) => given)({})", { scope: ARROW }),
  form("function ($name) {\nreturn $expression;\n}.call(Base, $id)", { scope: FUNCTION, declares: "let" }),
  form("{ __proto__: Base, get key() {\nreturn $value;\n} }.key", { scope: MEMBER }),
  typed("(<T>(given: T): any => $leading)($id)", "(() => $1)()", { scope: ARROW }),
];

const CLASSES = [
  form("new (class extends Base {\nfield = $value;\n})().field", { scope: MEMBER, weight: 2 }),
  form("class extends Base {\nstatic field = $value;\n}.field", { scope: MEMBER }),
  form("class extends Base {\nstatic {\n$statement}\n}.label", { scope: { ...MEMBER, returns: false } }),
  form("class {\nstatic [key($value)] = 1;\n}.slot"),
  form("class extends $thing {}.label"),
  form("new (class extends Base {\nconstructor() {\n$superCall;\n$statement}\n})().label", {
    scope: { ...MEMBER, returns: false },
  }),
  typed(
    "new (class extends Base {\nconstructor(public own: any) {\n$superCall;\n}\n})($id).own",
    "new (class extends Base { constructor(own) { $1; this.own = own; } })($id).own",
    { scope: MEMBER, weight: 2 },
  ),
];

const TYPES = [
  typed("$primary!", "$1", { weight: 3 }),
  typed("$operand as any", "$1", binary),
  typed("$operand satisfies unknown", "$1", binary),
  typed("<any>$operand", "$1", { level: BINARY }),
  typed("opaque<any>($value)", "opaque($1)"),
];

const BLOCKS = [
  form("in @Promise {\nconst $name =* soon($value);\nreturn $value;\n}", {
    pause: "await",
    scope: ARROW,
    declares: "const",
    needs: (scope) => !scope.names.includes("Promise"),
    means: "(async ($name) => (($name = await soon($1)), $2))()",
  }),
  form("in @maybe {\nconst $name =* $value;\nreturn $value;\n}", {
    scope: ARROW,
    declares: "const",
    needs: (scope) => !scope.names.includes("maybe"),
    means: "(($name) => $name === null || $name === void 0 ? $name : ($2))($1)",
  }),
];

const VALUES = [
  ...group(10, LEAVES),
  ...group(4, THINGS),
  ...group(36, STEPS),
  ...group(14, CALLS),
  ...group(14, OPERATORS),
  ...group(4, LITERALS),
  ...group(4, ASSIGNMENTS),
  ...group(22, PAUSES),
  ...group(7, AROUND_LOOPS),
  ...group(9, CONSUMERS),
  ...group(6, FUNCTIONS),
  ...group(3, CLASSES),
  ...group(8, TYPES),
  ...group(2, BLOCKS),
];

/** Where a back end puts an input in the place of `%`, one operator meets another. */
const OPERATIONS = [
  ...group(1, LEAVES),
  ...group(12, OPERATORS),
  ...group(8, TYPES),
  ...group(1, ASSIGNMENTS),
];

module.exports = { CALLS, OPERATIONS, PAUSES, PAUSING_LOOPS, STEPS, THINGS, TYPES, VALUES, pausing };
