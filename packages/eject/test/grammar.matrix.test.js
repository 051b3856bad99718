// Every kind of expression, put in every kind of place. Eject parses its own output and refuses any that is
// not the tree it meant, so here a missing parenthesis or space is an exception.
const { parse } = require("@babel/parser");
const { findDifference } = require("../dist/same-tree");
const { eject } = require("./support");

const VALUES = [
  ...[
    "a",
    "1",
    "1.",
    ".5",
    "1n",
    "'s'",
    "/r/",
    "`t`",
    "[a]",
    "({ a })",
    "function () {}",
    "class {}",
    "this",
    "<i />",
  ],
  ...[
    "a.b",
    "a[b]",
    "a?.b",
    "a?.b!",
    "a?.()",
    "a()",
    "a().b",
    "a()!",
    "a`t`",
    "a()`t`",
    "new a",
    "new a()",
    "import(a)",
  ],
  ...[
    "-a",
    "+a",
    "!--a",
    "typeof a",
    "a++",
    "a--",
    "await a",
    "a!",
    "a as T",
    "a satisfies T",
    "a == b as T",
    "(a<T>)",
  ],
  ...[
    "a ** b",
    "a * b",
    "a + b",
    "a < b",
    "a << b",
    "a > (b)",
    "a in b",
    "a || b in c",
    "a | b",
    "a && b",
    "a ?? b",
    "a || b < c",
  ],
];

const BODIES = [
  ...[
    "%",
    "%.p",
    "%[p]",
    "%?.p",
    "%()",
    "%`t`",
    "%!",
    "%!.p",
    "new %",
    "new %()",
    "new %.C()",
    "new %.p.C",
    "new %`t`.C()",
  ],
  ...["-%", "+%", "!%", "typeof%", "await%", "%**2", "2**%", "%*2", "2/%", "%/2", "%+1", "1+%", "1-%", "%-1"],
  ...[
    "%<p",
    "1<%",
    "%>p",
    "%>(p)",
    "%>=p",
    "%==p",
    "%|p",
    "%in p",
    "%instanceof p",
    "%as T",
    "%&&p",
    "%||p",
    "%??p",
  ],
  ...[
    "(%?p:q)",
    "[%, p>(q)]",
    "[...%]",
    "`${%}`",
    "({ p: % }).p",
    "({ p } = %)",
    "class extends % {}",
    "function () { % }.call()",
  ],
];

const PLACES = [
  "p\n;$\n",
  "p\nq = $\n++q",
  "for (q = $;;);",
  "for (q of ($));",
  "q = async () => $;",
  "return $;",
  "new ($).C();",
];

const wrap = (statements) => `async function f(a, b, c) {\n${statements.join("\n")}\n}`;

describe.each(PLACES)("in %j,", (place) => {
  test.each(BODIES)("any value can stand for the topic of %s", (body) => {
    const statements = VALUES.map((value) => `{ ${place.replace("$", () => `${value} |> ${body}`)} }`);
    // In the source, too, these cannot open a statement or hold `in` in a loop's head.
    const valid = statements.filter(
      (text) => !/^\{ p\n;(function|class)|^\{ for \(q = .*(\bin\b)(?!.*\bin\b).*;;/.test(text),
    );
    expect(eject(wrap(valid), "a.tsx")).not.toContain("|>");
  });
});

test.each([
  ["new (a()).b()", "new a().b()", true],
  ["if (a) { if (b) c; } else d;", "if (a) if (b) c; else d;", true],
  ["a! == 1", "a !== 1", true],
  ["if (a) { (b); }", "if (a) b;;", false],
])("the check tells %s from %s: %s", (one, other, differs) => {
  const treeOf = (code) =>
    parse(code, { plugins: ["typescript"], createParenthesizedExpressions: true }).program;
  expect(findDifference(treeOf(one), treeOf(other)) !== undefined).toBe(differs);
});
