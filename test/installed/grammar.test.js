const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { filesIn } = require("../support/docs");
const { ROOT } = require("../support/project");
const { installProject } = require("./support/project");

const read = (file) => readFileSync(join(ROOT, file), "utf8");

/** What each mark around a piece of a sample stands for. Nothing outside a mark may have one of these scopes. */
const MARKS = {
  "«»": /keyword\.operator\.expression\.pipe/,
  "‹›": /variable\.language\.topic/,
  "⟨⟩": /variable\.parameter\.pipe/,
  "⟦⟧": /keyword\.control\.(context|and)|keyword\.operator\.assignment\.bind|keyword\.control\.flow$/,
};
const MARK = new RegExp(`[${Object.keys(MARKS).join("")}]`, "g");

const EVERY_DIALECT = [
  "x «|>» f(‹%›, ‹%›) «|>» ‹%› % 2 «|>» 7 % ‹%›;",
  "const a = x\n  «|@maybe>» ‹%›.a\n  «|@each:» ⟨order⟩«>» [order, ...‹%›]\n  «|@a.b:>» 1;",
  "x «|@take»(n > 1 ? f(2) : 3)«>» ‹%›[0];",
  "x «|@»(c ? a : b)«:» { ⟨a⟩, b: [⟨c⟩ = 1], ...⟨d⟩ }«>» ‹%›(a);",
  "x «|@take»(\n  2,\n)«>» ‹%›;",
  "x «|@maybe» /* why */ «>» ‹%›;",
  "x «|>» ‹%› / 2 / 3 «|>» -‹%› «|>» !‹%› «|>» typeof ‹%› «|>» (c ? ‹%› : { a: ‹%› });",
  "async function f() { return x «|>» await ‹%› «|>» g(() => ‹%›); }",
  "x «|>» f(\n  ‹%›,\n  ‹%›[0],\n  ‹%› + 1,\n);",
  "x «|>» `100% ${‹%›} |> ${y «|>» `% ${‹%›}`}`;",
  "x «|>» ‹^^›.a «|>» f(‹^›) ^ 1 «|>» ‹@@› + 1 «|>» ‹#›[0];",
  "a instanceof B «|>» f(‹%›);",
  "const a = ⟦in⟧ «@maybe» {\n  const b =⟦*⟧ f() ⟦and⟧ { c } =⟦*⟧ g();\n  do⟦*⟧ b;\n  return⟦*⟧ c % 2;\n};",
  "⟦in⟧ «@a.b»(1) { for (const x of xs ⟦and⟧ y of ys) yield x «|>» ‹%›; }",
  "[...⟦in⟧ «@Iterator» { yield x «|>» [...await ‹%›]; }];",
  "export «@Promise» function f(a) { const b =⟦*⟧ a; }",
];
const PIPES = [
  ...["javascript", "jsx", "typescript", "tsx"].flatMap((lang) => EVERY_DIALECT.map((code) => [lang, code])),
  ["typescript", "x as Map<string, number[]> «|@maybe>» f(‹%›!) «|>» ‹%› as T «|>» ‹%›! % 2;"],
  ["tsx", "x «|@maybe>» <p a={‹%›}>(%) |> {‹%› «|@each>» <b>%, {‹%›}</b>}</p>;"],
];

const WITHOUT_PIPES = [
  "a % b; a%b; a %= 2; f() % 2; a[0] % -1; i++ % 2; a\n  % b; a %\n  b; a\n  % (b); a /* c */ % 2; 5 % .5;",
  "a ^ b; a ^= 1; a | b > c; a || b; a.in % 2; a.return * 2; a % as; a % !b; a\n  % -b;",
  "'a |> f(%)'; \"(%)\"; `|@a> (%)`; /a|>(%)|=*/; // x |> f(%)\n/* x |@a> (%) */ /** `(%)` */",
  "a |@dec class {}; a |@dec(1) class {}; 'a' in @dec class {}; class A { #a; #℘; @dec b() { return #a in this; } }",
  "#!/usr/bin/env node\nconst and = 1; for (const and of xs) and; function* f() { yield* g(); }",
];
const UNCHANGED = [
  ...["javascript", "jsx", "typescript", "tsx"].flatMap((lang) => WITHOUT_PIPES.map((code) => [lang, code])),
  ["typescript", "a! % 2; (a as B<C>) % 2; type T = A<B | C>; a as B || c;"],
  ["tsx", "<p a='(%)'>(%) |> {a % 2} {<b>%, |@a></b>}</p>;"],
  ["typescript", read("packages/stand-in/src/stand-in.ts")],
];

let project;
beforeAll(() => {
  project = installProject(["shiki@4"]);
  const samples = [...PIPES, ...UNCHANGED].map(([lang, code]) => ({ lang, code: code.replace(MARK, "") }));
  project.write({
    "samples.json": samples,
    "colour.mjs": read("test/installed/support/colour.mjs"),
    "pipes.tmLanguage.json": read("packages/vscode/syntaxes/pipes.tmLanguage.json"),
  });
});

/** The text of the tokens, marked as in the samples. */
function withMarks(tokens) {
  const marked = tokens.map(([text, scopes]) => {
    const isOwn = (scope) => scope.test(scopes.split(" ").at(-1));
    const [open = "", close = ""] = Object.keys(MARKS).find((marks) => isOwn(MARKS[marks])) ?? "";
    return open + text + close;
  });
  return marked.join("").replaceAll("»«", "");
}

describe.each(["Oniguruma", "JavaScript"])("with Shiki's %s engine", (engine) => {
  let results;
  beforeAll(() => {
    const { stdout, stderr } = project.run("node", ["colour.mjs", engine]);
    expect(stderr).toBe("");
    results = JSON.parse(stdout);
  });

  test.each(PIPES.map((sample, index) => [...sample, index]))("colours %s: %j", (_, code, index) => {
    const { after } = results[index];
    expect(withMarks(after)).toBe(code.replaceAll("\n", ""));
    // Whatever our rules opened is closed again, and they left no division to start a regular expression.
    expect(after.at(-1)[1]).not.toMatch(/meta\.pipe|string|meta\.type/);
    expect(after.join()).not.toContain("regexp");
  });

  test("colours the code in a block as statements", () => {
    const { after } = results[PIPES.findIndex(([, code]) => code.includes("do⟦*⟧"))];
    const scopesOf = (word) => after.findLast(([text]) => text === word)[1];
    expect(scopesOf("const")).toContain("storage.type");
    expect(scopesOf("g")).toContain("entity.name.function");
  });

  test.each(UNCHANGED.map(([lang], index) => [lang, index]))("leaves %s sample %i as it was", (_, index) => {
    const { before, after } = results[PIPES.length + index];
    expect(after).toEqual(before);
  });
});

test("the manual's recipe for Shiki", () => {
  project.write({ "highlight.mjs": filesIn("docs/editor.md")["highlight.mjs"] });
  expect(project.run("node", ["highlight.mjs"]).output).toMatch(/#569CD6"> ?\|@maybe>/);
});
