// Statements, and whole modules. A `$statement` has no braces unless its own form brings them.
const { ARROW, FUNCTION, MEMBER } = require("../scope");
const { form, group, typed } = require("./form");
const { isVariable } = require("./shared");

const scope = { inLoop: true };
const NO_FUNCTION = { ...FUNCTION, hasThis: false, returns: false };

const LOOPS = [
  form("while (again($id)) log($id);\n", { weight: 0.1 }),
  form("for (const $name of $items) $statement", { scope, declares: "const", weight: 4 }),
  form("for (let $name of $items) {\nlog($id, $name);\n$statement}\n", { scope, declares: "let", weight: 2 }),
  form("for (const $name of $chain) {\nlog($id, $name);\n$statement}\n", {
    scope,
    declares: "const",
    weight: 4,
  }),
  form("for ($name of $items) $statement", { scope, needs: isVariable }),
  form("for (state.slot of $items) $statement", { scope, weight: 0.5 }),
  form("for await (const $name of $asyncItems) $statement", {
    scope,
    declares: "const",
    needs: ({ awaits }) => awaits,
    weight: 4,
  }),
  form("for (const $name in [$value]) $statement", { scope, declares: "const", weight: 0.5 }),
  form("for (let $name = 0; $name < 2; $name++) $statement", { scope, declares: "const", weight: 2 }),
  form("for (let $name = $value; again($name); ) $statement", { scope, declares: "let" }),
  form("for ($expression; again($value); $expression) $statement", { scope }),
  form("while (again($value)) $statement", { scope }),
  form("while ($subject && again($id)) $statement", { scope, weight: 0.5 }),
  form("do $statement while (again($value));\n", { scope }),
  typed("for (state.slot as any of $chain) $statement", "for (state.slot of $1) $2", { scope }),
  typed("for ($name! of $chain) $statement", "for ($name of $1) $2", { scope, needs: isVariable }),
];

const BRANCHES = [
  form("if ($expression) $statement"),
  form("if ($test) $statement else log($id);\n", { weight: 2 }),
  form("switch ($subject) {\ncase 1:\ncase void 0:\n$statement default:\nlog($id);\n}\n"),
  // Without braces, the `else` could join an inner `if`, and so repeat a label that is still open.
  form("if ($value) {\n$statement} else $statement"),
  form("if (isEven($value)) $statement"),
  form("if (isEven($value)) {\n$statement} else $statement"),
  form("if ($id > 4) $statement else log($id);\n", { weight: 2 }),
  form("if ($id > 4) $pipeline;\n else log($id);\n", { weight: 2 }),
  form("switch ($expression) {\ncase $value:\n$statement default:\n$statement}\n"),
  form("switch ($id) {\ndefault:\nconst $name = $value;\ncase -1:\n$statement}\n", {
    declares: "const",
    weight: 0.5,
  }),
  form("try {\n$statement} catch (error) {\nlog($id, error);\n$statement}\n"),
  form("try {\n$statement} finally {\n$statement}\n"),
];

const DECLARATIONS = [
  form("{\nconst $name = $value;\nlog($id, $name);\n$statement}\n", { declares: "const", weight: 2 }),
  form("{\nlet $name = $value;\n$statement log($id, $name);\n}\n", { declares: "let", weight: 3 }),
  form("{\nconst before = log($id), $name = $value;\n$statement}\n", { declares: "const" }),
  form("{\nconst [$name = $value] = $items;\n$statement}\n", { declares: "const" }),
  form("{\nconst named = $anonymous;\nnameOf(named);\n}\n", { weight: 0.3 }),
  typed("{\nenum Sizes {\nonly = size($value),\n}\nlog($id, Sizes.only);\n}\n", "log($id, size($1));", {
    scope: NO_FUNCTION,
    weight: 0.5,
  }),
  form("var hoisted = $value;\n", { weight: 0.5 }),
  typed("{\nconst $name: any = $value;\n$statement}\n", "{ const $name = $1; $2 }", { declares: "const" }),
];

/** The labels are named as the compiler's own are. */
function withLabel({ labels }) {
  return { labels: labels + 1, label: labels === 0 ? "loop" : `loop${labels + 1}` };
}

const JUMPS = [
  form("return $expression;\n", { needs: ({ returns }) => returns, weight: 3 }),
  form("throw $expression;\n", { weight: 0.5 }),
  form("$label: $statement", { scope: withLabel }),
  form("$label: $loop", {
    scope: (outer) => ({ ...withLabel(outer), loopLabel: withLabel(outer).label }),
    weight: 2,
  }),
  ...[
    ["break", ({ inLoop }) => inLoop],
    ["continue", ({ inLoop }) => inLoop],
    ["break $label", ({ label }) => label],
    ["continue $loopLabel", ({ loopLabel }) => loopLabel],
  ].flatMap(([jump, needs]) => [
    form(`${jump};\n`, { needs, weight: 0.2 }),
    form(`{\nif (isEven($value)) ${jump};\nlog($id);\n}\n`, { needs, weight: 2 }),
  ]),
];

const STATEMENTS = [
  form("log($id);\n", { weight: 0.5 }),
  form("$leading;\n", { weight: 4 }),
  form("$pipeline;\n", { weight: 5 }),
  form("log($id, $value);\n", { weight: 6 }),
  form("{\n$statement$statement}\n", { weight: 3 }),
  ...group(7, LOOPS),
  ...group(7, BRANCHES),
  ...group(3, DECLARATIONS),
  ...group(5, JUMPS),
];

/** The test calls `main`, if a module has one, and drives the generator that it may give. */
const MODULES = [
  form("$statement"),
  form("export const exported = $value;\n", { weight: 0.3 }),
  typed("namespace Space {\n$statement}\n", "$1", { scope: NO_FUNCTION, weight: 0.5 }),
  form("export default $leading;\n", { weight: 0.3 }),
  form("export const main = ($name) => $leading;\n", { scope: ARROW, declares: "let", weight: 0.5 }),
  ...[
    ["", "", 1],
    ["async ", "", 2],
    ["", "*", 1],
    ["async ", "*", 1],
  ].flatMap(([async, star, weight]) => {
    const kind = { awaits: async !== "", yields: star !== "", hasArguments: true };
    const host = (start, end, scope) =>
      form(`${start} {\n$statement}${end}\n`, {
        scope: { ...scope, ...kind },
        declares: start.includes("$name") && "let",
        means: `${start} { const $arguments = arguments; $1 }${end}`,
        weight,
      });
    return [
      host(`export ${async}function${star} main($name)`, "", FUNCTION),
      host(`export const main = { __proto__: Base, ${async}${star}main()`, " }.main;", MEMBER),
    ];
  }),
];

module.exports = { LOOPS, MODULES, STATEMENTS };
