// Formatting keeps the meaning of a program and all of its comments.
const fc = require("fast-check");
const { print } = require("../../../test/property/pipelines/print");
const { programs } = require("../../../test/property/pipelines/programs");
const { validCases } = require("../../../test/support/conformance");
const { blockPlacements, placements } = require("../../stand-in/test/placements");
const { expectCommentsKept, expectFaithful, format, meaningOf } = require("./support");

const TYPESCRIPT = { parser: "typescript", filepath: "case.tsx" };
const NARROW = { printWidth: 20, semi: false };

test.each(validCases)("$name", async ({ source, ts }) => {
  if (!ts) await expectFaithful(source, { parser: "babel" });
  await expectFaithful(source, { ...TYPESCRIPT, ...NARROW });
});

test.each([
  { parser: "babel" },
  { ...TYPESCRIPT, ...NARROW },
  { parser: "babel-ts", filepath: "case.tsx", experimentalTernaries: true, printWidth: 30 },
])("pipelines in every position, with %j", async (options) => {
  await expectFaithful(placements({ typescript: "filepath" in options }).join("\n"), options);
});

test.each([{ parser: "babel" }, { parser: "typescript", filepath: "case.tsx", printWidth: 20, semi: false }])(
  "blocks in every position, with %j",
  (options) => expectFaithful(blockPlacements({ typescript: "filepath" in options }).join("\n"), options),
);

// For a long run, set PROPERTY_RUNS, and PROPERTY_SEED for other programs.
test("the property test's programs", async () => {
  const options = fc.constantFrom({ parser: "babel" }, { parser: "babel", ...NARROW }, TYPESCRIPT);
  const property = fc.asyncProperty(programs.map(print), options, expectFaithful);
  const { PROPERTY_RUNS = 100, PROPERTY_SEED = 1 } = process.env;
  await fc.assert(property, { numRuns: Number(PROPERTY_RUNS), seed: Number(PROPERTY_SEED) });
}, 3_600_000);

test.each(["^", "^^", "@@", "#"])("the topic token %s", async (pipeTopicToken) => {
  const source = "x |> % | % ^ %[0] |@m(%)> (() => { a; %.b(); % in c; });".replaceAll("%", pipeTopicToken);
  await expectFaithful(source, { pipeTopicToken, semi: false });
});

test.each([
  "·x ·|> ·f(%) ·|@ ·a.b ·: ·n ·> ·g(n) ·|@ ·m ·> ·% ·|@m·:·> ·1;·",
  "v = (x ·|> ·%) ·|@(·a ?? b·)·: ·{ k }·> ·(·() => %·) ·|> ·(·% ? 1 : 2·);",
  "return (·x ·|> ·(·a = %·) |> ·(·% ·|> ·%·) |> ·(·yield %·) |> ·<a b={%} />);",
  "f(·x ·|@m> ·f(%) ·|> ·%·);",
])("a comment at each · of %s", expectCommentsKept);

test.each([
  "v = ·in ·@·m.n ·{ ·const a ·=* ·x ·and ·b ·=* ·y·; ·do* ·a·; ·return* ·b; ·}·;",
  "in @m ·{·}; in @(·a ?? b·) ·{ yield* a; yield·; };",
  "in @m { for (·const a ·of ·x ·and ·b ·of ·y) ·{ yield a; } };",
  "·@·m(·a) ·function ·f(b) { ·return b; } v = @m ·function () {};",
])("a comment at each · of %s", expectCommentsKept);

test.each([
  ["a|>(function(){\nif(%)return %|@m:n>(()=>{\nf(n,%);\n});\n})|>g(%);\n", 7],
  [
    "@m function f(){\nconst a=*x and b=*y\nfor(const c of a and d of b){yield*c}\ndo*a|>in @m{return* %}\n}\n",
    11,
  ],
])("a range of any extent in %j", async (source, stride) => {
  const meaning = meaningOf(source);
  for (let rangeStart = 0; rangeStart < source.length; rangeStart++) {
    for (let rangeEnd = rangeStart + 1; rangeEnd <= source.length; rangeEnd += stride) {
      expect(meaningOf(await format(source, { rangeStart, rangeEnd }))).toEqual(meaning);
    }
  }
});

test("the comparison notices a lost parenthesis, adverb, colon or comment", async () => {
  const variants = [
    "(a |@b:> %) |> %",
    "a |@b:> % |> %",
    "(a |@c:> %) |> %",
    "(a |@b> %) |> %",
    "(a |@b:> %) |> % // c",
  ];
  const meanings = await Promise.all(
    variants.map(async (source) => JSON.stringify(meaningOf(await format(source)))),
  );
  expect(new Set(meanings).size).toBe(variants.length);
});
