const { applyFix, lint, reports, turnOn } = require("./support");

const RUNTIME = '"pipe-adverbs/runtime"';

describe("no-unused-iterator", () => {
  const found = (source) =>
    reports(source, []).map((report) => report.replace("pipe-adverbs/no-unused-iterator: ", ""));

  test.each([
    ["xs |@each> save(%);", "each"],
    ["xs |@each> [%] |@each> f(%) |> [...%];", "each"],
    ["xs |@asyncEach> await save(%);", "asyncEach"],
    ["await (xs |@asyncEach> save(%));", "asyncEach"],
    ["void (xs |@each> save(%));", "each"],
    ["a && (xs |@each> save(%));", "each"],
    ["a ? b : xs |@each> save(%);", "each"],
    ["f(((xs |@each> save(%)), 1));", "each"],
    ["for (;; xs |@each> save(%));", "each"],
    ["x |> %.items |@maybe: items> items |@null> % |@awaiting> % |@each> save(%);", "each"],
    ["xs |@each> [async () => await %];", "each"],
    ["(await xs) |@each> save(%);", "each"],
    ["xs |@Adverb.each> save(%);", "Adverb.each"],
    ['import { iteratorContext as lazy } from "pipe-adverbs/contexts"; in @lazy { yield 1; };', "lazy"],
    [`import { map } from ${RUNTIME}; xs |@map> % |@each> save(%);`, "each"],
    [`import { concurrently as c } from ${RUNTIME}; await (xs |@c(2)> % |@each> save(%));`, "each"],
    [`import { each as all } from ${RUNTIME}; xs |@all> save(%);`, "all"],
    [`import { Adverb as A } from ${RUNTIME}; xs |@A.each> save(%);`, "A.each"],
    [`import * as R from ${RUNTIME}; xs |@R.Adverb.asyncEach> save(%);`, "R.Adverb.asyncEach"],
    [`const { each } = require(${RUNTIME}); xs |@each> save(%);`, "each"],
    ['const all = Adverb["each"]; xs |@all> save(%);', "all"],
  ])("reports %s", (source, adverb) => {
    expect(found(source)).toEqual([adverb]);
  });

  test.each([
    "const all = xs |@each> [%];",
    "f(() => xs |@each> [%]);",
    "[...(xs |@each> [%])];",
    "(xs |@each> [%]) |> [...%];",
    "x |@maybe> save(%);",
    "x |@custom> % |@each> [%];",
    `import { list } from ${RUNTIME}; xs |@list> % |@each> save(%);`,
    "xs |@each> await save(%);",
    "xs |@each: n> n |@maybe: m> await save(m);",
    "function* g() { xs |@each> (yield %); }",
    "async function* g() { xs |@asyncEach> (yield %); }",
    "function g(each) { xs |@each> save(%); }",
    "function g(Adverb) { xs |@Adverb.each> save(%); }",
    "x |@maybe: each> xs |@each> save(%);",
    'import { each } from "other"; xs |@each> save(%);',
    "let all = Adverb.each; all = f; xs |@all> save(%);",
    "const a = b, b = a; xs |@a> save(%);",
  ])("allows %s", (source) => {
    expect(found(source)).toEqual([]);
  });
});

describe("no-unused-result", () => {
  const found = (source) =>
    reports(`import { Result, AsyncResult as attempt } from "pipe-adverbs/contexts"; ${source}`, []);

  test.each([
    ["in @Result { do* save(); };", "Result"],
    ["await in @attempt { do* save(); };", "attempt"],
    ["ready && in @Result {};", "Result"],
    ["x |@maybe> in @Result { do* save(%); };", "Result"],
    ["f(in @attempt { await in @attempt {}; });", "attempt"],
    ["save(); @Result function save() {}", "save"],
    ["const save = @attempt function () {}; await save();", "save"],
    ["export const save = () => in @Result {}; save?.();", "save"],
  ])("reports %s", (source, name) => {
    expect(found(source)).toEqual([`pipe-adverbs/no-unused-result: ${name}`]);
  });

  test.each([
    "const result = in @Result { do* in @Result {}; return* in @Result {}; };",
    "void in @Result {}; void await in @attempt {};",
    "(in @attempt {}).then(report);",
    "in @maybe { do* save(); }; in @Promise {}; in @custom {};",
    "@Result function save() {} f(save(), save); { const save = f; save(); }",
    "let save = () => in @Result {}; save = f; save();",
    "export default @Result function (save) { save(); }",
    "function f(Result) { in @Result {}; }",
  ])("allows %s", (source) => {
    expect(found(source)).toEqual([]);
  });
});

describe("no-missing-import on a modifier", () => {
  test.each([
    ["f(in @Result {});", 'import { Result } from "pipe-adverbs/contexts";\nf(in @Result {});'],
    [
      "import { Result } from 'pipe-adverbs/contexts'; @asyncMaybe function f() {}",
      "import { Result, asyncMaybe } from 'pipe-adverbs/contexts'; @asyncMaybe function f() {}",
    ],
  ])("mends %s", (source, mended) => {
    const messages = lint(source, []);
    expect(messages).toMatchObject([{ ruleId: "pipe-adverbs/no-missing-import" }]);
    expect(applyFix(source, messages[0].suggestions[0].fix)).toBe(mended);
  });

  test("allows a global", () => {
    expect(lint("/* global Result */ f(in @Result {});", [])).toEqual([]);
  });
});

test.each([
  ["xs |@streaming(2)> await save(%);", ["pipe-adverbs/no-unused-iterator: streaming(2)"]],
  ["for await (const name of xs |@streaming(2)> `${await load(%)}`) f(name);", []],
])("the rules know streaming in %s", (source, expected) => {
  const config = turnOn("no-await-in-loop", "pipe-adverbs/no-await-in-each");
  expect(reports(`import { streaming } from ${RUNTIME}; ${source}`, config)).toEqual(expected);
});

test("runtimeModule names a module whose adverbs are the runtime's", () => {
  const source = 'import { each as all } from "./rt"; xs |@all> save(%);';
  expect(lint(source, [])).toEqual([]);
  expect(reports(source, { languageOptions: { parserOptions: { runtimeModule: "./rt" } } })).toEqual([
    "pipe-adverbs/no-unused-iterator: all",
  ]);
});

describe("no-await-in-each", () => {
  const config = turnOn("pipe-adverbs/no-await-in-each");

  test("is off by default", () => {
    expect(lint("f(xs |@each> await %);", [])).toEqual([]);
  });

  test.each([
    ["f(xs |@each> await %);", "f(xs |@asyncEach> await %);"],
    ["f(xs |@Adverb.each: n> n |> [await %]);", "f(xs |@Adverb.asyncEach: n> n |> [await %]);"],
    ["f(xs |@each> % |@each> await %);", "f(xs |@asyncEach> % |@asyncEach> await %);"],
    ["const asyncEach = 1; f(xs |@each> await %);", undefined],
    [`import { first } from ${RUNTIME}; f(xs |@first> % |@each> await %);`, undefined],
  ])("reports %s", (source, suggested) => {
    const messages = lint(source, config);
    expect(messages).toMatchObject([{ messageId: "eager", column: source.indexOf("await") + 1 }]);
    const fix = messages[0].suggestions?.[0].fix;
    expect(fix && applyFix(source, fix)).toBe(suggested);
  });

  test.each([
    "f(await xs |@each> [%]);",
    "f(xs |@each> [async () => await %]);",
    "f(xs |@asyncEach> await %);",
    `import { list } from ${RUNTIME}; f(xs |@list> % |@each> await %);`,
    "f((xs |@each> [%]) |> await %);",
  ])("allows %s", (source) => {
    expect(lint(source, config)).toEqual([]);
  });
});
