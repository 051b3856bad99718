// Pipelines in every position, and with every kind of part, that has its own rule for parentheses.
// Each `$` is filled with parenthesized code, so that every program is valid.

const EXPRESSIONS = [
  ...["$", "$.a", "$[a]", "a[$]", "$?.a", "($?.a).b", "$()", "f($)", "f(a, $)", "f(...$)", "new $()", "$`a`"],
  ...["new ($.a)()", "new ($())()", "`a${$}`", "[$]", "[...$]", "({ a: $ })", "({ ...$ })", "({ [$]: a })"],
  ...["!$", "-$", "typeof $", "void $", "await $", "yield $", "yield* $", "import($)", "$.a++", "delete $.a"],
  ...["$ + a", "a + $", "$ % a", "a % $", "$ | a", "a | $", "$ ** a", "$ < a", "a > $", "$ in a", "a in $"],
  ...[
    "$ ?? a",
    "a || $",
    "$ && a",
    "$ ? a : b",
    "a ? $ : b",
    "a ? b : $",
    "a ? b : c ? $ : d",
    "$, a",
    "a, $",
  ],
  ...["a = $", "a = b = c = $", "a += $", "[a = $] = b", "() => $", "() => () => $", "(a = $) => a"],
  ...[
    "a ? b : () => $",
    "a ? b : (c = $)",
    "a ? b : (yield $)",
    "a ? (b, $) : c",
    "f(() => $)",
    "a.b().c($).d().e()",
  ],
  ...[
    "class extends $ {}",
    "class { a = $; [b] = 1; }",
    "function () { return $; }",
    "function () {}.call($)",
  ],
  ...["({}).a($)", "<a b={$} />", "<a>{$}</a>", "<a {...$} />", "<a>{b ? $ : <c />}</a>", "<a>{b && $}</a>"],
];

const TYPED_EXPRESSIONS = [
  "$ as T",
  "$ satisfies T",
  "$!",
  "$!.a",
  "$ as A<B>",
  "f<T>($)",
  "$<T>()",
  "(): T => $",
];

const STATEMENTS = [
  ...[
    "a; $;",
    "const v = $;",
    "const { v = $ } = a;",
    "return $;",
    "throw $;",
    "if ($) a();",
    "while ($) a();",
  ],
  ...["do a(); while ($);", "for ($; ; ) a();", "for (let i = $; ; ) a();", "for (; $; $) a();"],
  ...["for (const v of $) a();", "for (const v in $) a();", "switch ($) { case $: }"],
];

const fill = (template, code) => template.replaceAll(/\$(?!\{)/g, () => `(${code})`);
const inFunction = (statement) => `run(async function* () { ${statement} });`;

function placements({ typescript = false } = {}) {
  const expressions = typescript ? [...EXPRESSIONS, ...TYPED_EXPRESSIONS] : EXPRESSIONS;
  const around = ["x |> f(%)", "x |@maybe: n> % ? n : 0", "({}) |@each:> a in b"].flatMap((pipeline) => [
    ...STATEMENTS.map((statement) => fill(statement, pipeline)),
    ...expressions.map((expression) => `a; (${fill(expression, pipeline)});`),
  ]);
  const inside = expressions.flatMap((expression) => [
    `a; (${fill(expression, "x")}) |> f(%);`,
    `x |@(${fill(expression, "x")})> %;`,
    `x |> (${fill(expression, "%")});`,
    `x |> (${fill(expression, "%")}) |> f(%);`,
    `x |@maybe: n> (${fill(expression, "%")}) |@each> (${fill(expression, "%")});`,
    `x |> (async function* () { a; (${fill(expression, "%")}); });`,
    `for (x |@maybe> (${fill(expression, "%")}); ; ) a();`,
  ]);
  return [...around, ...inside, "x |> % < a |> % > (b, c);"].map(inFunction);
}

const OPERATIONS = [
  ...[
    "do* $;",
    "return* $;",
    "return $;",
    "yield $;",
    "yield* $;",
    "await $;",
    "const v = await $;",
    "a = await $;",
  ],
  ...["const v =* $;", "let { v = $ } =* a and [w] =* $;", "for (const v of $ and w of $) yield v;"],
];

const OPERANDS = [
  "x |> f(%)",
  "x, y",
  "{}",
  "function () {}",
  "x ? y : z",
  "x in y",
  "() => x",
  "in @n { yield; }",
];

/** Blocks and context functions in every position, and operations with every kind of operand. */
function blockPlacements({ typescript = false } = {}) {
  const expressions = [...EXPRESSIONS, ...(typescript ? TYPED_EXPRESSIONS : [])];
  const around = ["in @m { do* x; }", "@m.n(1) function (p) { return p; }"].flatMap((context) => [
    ...STATEMENTS.map((statement) => fill(statement, context)),
    ...expressions.map((expression) => `a; (${fill(expression, context)});`),
  ]);
  const modifiers = expressions
    .filter((expression) => !/await|yield/.test(expression))
    .flatMap((expression) => [
      `in @(${fill(expression, "x")}) {};`,
      `@(${fill(expression, "x")}) function g() {}`,
    ]);
  const inside = OPERATIONS.flatMap((operation) =>
    OPERANDS.map((operand) => `in @m { a; ${fill(operation, operand)} b; };`),
  );
  return [
    ...around,
    ...modifiers,
    ...inside,
    "x |> in @(%) { %.a(); return* %; } |> f(%);",
    "in @m { do* x |> f(%), y; };",
  ].map(inFunction);
}

module.exports = { blockPlacements, placements };
