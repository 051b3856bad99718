// With typescript-eslint loaded, as here, its parser reads JavaScript files too.
const js = require("@eslint/js");
const { node: nodeGlobals } = require("globals");
const typescript = require("typescript-eslint");
const { conformanceFiles, lint, reports, turnOn } = require("./support");

test("the recommended rules report only what is true of the conformance cases", () => {
  const globals = { ...nodeGlobals, assert: false, later: false, collect: false, opaque: false };
  const configs = [
    js.configs.recommended,
    ...typescript.configs.recommended,
    { languageOptions: { globals } },
  ];
  const found = new Set(
    conformanceFiles.flatMap(({ source, filename }) => reports(source, configs, filename)),
  );
  expect([...found].sort()).toEqual([
    "@typescript-eslint/no-explicit-any: any",
    '@typescript-eslint/no-unused-expressions: [log.push("a"), log.push("b") |> [%, %], log.push("c")];',
    "@typescript-eslint/no-unused-expressions: run.next(), run.next();",
    "@typescript-eslint/no-unused-expressions: skips || ([2] |@map> await see(%));",
    ...["_", "a", "b", "h", "n", "name", "secret", "text", "unused", "value"].map(
      (name) => `@typescript-eslint/no-unused-vars: ${name}`,
    ),
    "no-case-declarations: const price =* line.price;",
    "no-case-declarations: const rate =* line.rate;",
    "no-const-assign: a",
    "no-constant-binary-expression: 0",
    "no-constant-binary-expression: false",
    "no-constant-binary-expression: null",
    "no-constant-binary-expression: true",
    "no-constant-condition: 4 > 3",
    "no-constant-condition: false",
    "no-constant-condition: true",
    "no-empty: {}",
    "no-fallthrough: default: const price =* line.price; sum += price;",
    "no-prototype-builtins: isPrototypeOf",
    "no-redeclare: bound",
    "no-redeclare: value",
    "no-sparse-arrays: ,",
    ...["concurrently", "filter", "first", "list", "sum", "undeclaredName"].map(
      (name) => `no-undef: ${name}`,
    ),
    "no-unsafe-finally: break;",
    "no-unsafe-finally: return await later(2);",
    "no-unused-labels: here",
    "no-unused-labels: there",
    "no-useless-assignment: first",
    "no-useless-assignment: n",
    "no-var: var bound =* input;",
    "no-var: var i = 0",
    "no-var: var i = 1",
    "no-var: var kept = item + 1;",
    "no-var: var last",
    "no-var: var m =* Result.ok(2)",
    'no-var: var maybe = { return: () => "mine" };',
    'no-var: var name = "inner";',
    "no-var: var seen;",
    'no-var: var shared = "inner";',
    "no-var: var value =* 1;",
    "no-var: var value =* null;",
    ...["Adverb.find", "Adverb.list", "concurrently", "filter", "first", "list", "sum"].map(
      (name) => `pipe-adverbs/no-missing-import: ${name}`,
    ),
    "pipe-adverbs/no-scalar-body: % + 1",
    "pipe-adverbs/no-scalar-body: %.toUpperCase()",
    "prefer-const: b",
    "prefer-rest-params: arguments",
  ]);
});

test("none of its rules that need no types crashes on a conformance case", () => {
  const rules = Object.entries(typescript.plugin.rules).filter(
    ([, { meta }]) => !meta.docs.requiresTypeChecking,
  );
  const configs = [typescript.configs.base, turnOn(...rules.map(([name]) => `@typescript-eslint/${name}`))];
  const messages = conformanceFiles.flatMap(({ source, filename }) => lint(source, configs, filename));
  expect(messages.length).toBeGreaterThan(0);
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
});

test("no-unused-iterator sees through a type assertion", () => {
  expect(lint("(xs |@each> save(%)) as T;", [], "case.ts")).toHaveLength(1);
});

test("hostParser chooses the parser underneath", () => {
  const espreeAsHost = { languageOptions: { parserOptions: { hostParser: require("espree") } } };
  const source = "const a: number = x |> f(%);";
  expect(lint(source, [espreeAsHost])).toMatchObject([{ fatal: true }]);
  expect(lint(source, { languageOptions: { parserOptions: { hostParser: typescript.parser } } })).toEqual([]);
});

test.each([
  ['import type { each } from "other"; xs |@each> save(%);', 1],
  ["type each = 1; xs |@each> save(%);", 1],
  ["xs |@(each as Adverb)> save(%);", 1],
  ['import R = require("pipe-adverbs/runtime"); xs |@R.each> save(%);', 1],
  ["declare function each(): void; xs |@each> save(%);", 0],
])("whether the adverb is ours in %s", (source, count) => {
  const rules = lint(source, [], "case.ts").map(({ ruleId }) => ruleId);
  expect(rules).toEqual(Array(count).fill("pipe-adverbs/no-unused-iterator"));
});

test("a step's name does not hide a type", () => {
  const source = "type T = 1; export const a = 1 |@maybe: T> T as T;";
  expect(lint(source, typescript.configs.recommended, "case.ts")).toEqual([]);
});

test("an import that only a step uses is no type import", () => {
  const configs = [typescript.configs.base, turnOn("@typescript-eslint/consistent-type-imports")];
  expect(lint("import { m } from 'm'; let a: typeof m; 1 |@m> %;", configs, "case.ts")).toEqual([]);
});

test("the top of a CommonJS file is not the global scope", () => {
  const configs = [js.configs.recommended, { languageOptions: { globals: nodeGlobals } }];
  expect(lint("const crypto = require('crypto'); crypto |> %.randomUUID();", configs, "case.cjs")).toEqual(
    [],
  );
});
