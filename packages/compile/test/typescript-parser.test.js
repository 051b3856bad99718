// Valid JavaScript that TypeScript's parser misreads, which compile must therefore not write.
const ts = require("typescript");
const { compile } = require("@pipe-adverbs/compile");

test.each(["{ a: 9, b: 1 }", "/;/", "!input", "~input", "\ninput"])(
  "TypeScript writes the body of a step once, after a top-level await of %j",
  (operand) => {
    const { code } = compile(`export const result = await ${operand} |@maybe> await f(%);`, {
      filename: "a.ts",
    });
    const written = ts.transpile(code, { target: "es2022", module: "esnext" });
    expect(written.match(/\bf\(/g)).toHaveLength(1);
  },
);

test.each(["a |> (%, %)", "let b = (a |> %)", "b = <any>(a |> %)"])(
  "TypeScript does not take `%s`, and the block after it, for an arrow",
  (statement) => {
    const { code } = compile(`function f(a) {\n  ${statement}\n  {\n    g()\n  }\n}`, { filename: "a.ts" });
    expect(ts.transpile(code, { target: "es2022" })).not.toContain("=>");
  },
);

test.each([
  "a < (f() |> g<any>(%))",
  "a < (f() |> % > (b))",
  "a << (f() |> % > `text`)",
  "h(a < b, f() |> % > (c))",
  "a < b | (f() |> g<any>(%))",
  "x |> a < (f(%) |> g<any>(%))",
])("TypeScript finds no type arguments after the `<` of %s", (expression) => {
  for (const source of [`log(${expression});`, `function run() { log(${expression}); }`]) {
    const { code } = compile(source, { filename: "a.ts" });
    expect(ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest).parseDiagnostics).toHaveLength(0);
  }
});
