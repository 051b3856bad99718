// The React Compiler's rules say nothing of a text that they cannot parse, so ours must always be valid.
const { parse } = require("@babel/parser");
const { blockPlacements, placements } = require("../../stand-in/test/placements");
const { StandardText } = require("../dist/patches/standard-text");
const { conformanceFiles, lint } = require("./support");

function expectValid(source, filename) {
  let text;
  const create = ({ sourceCode }) => ((text = new StandardText(sourceCode).text), {});
  lint(
    source,
    { plugins: { test: { rules: { text: { create } } } }, rules: { "test/text": "error" } },
    filename,
  );
  const plugins = [
    "decorators",
    ...(/tsx?$/.test(filename) ? ["typescript"] : []),
    ...(filename.endsWith("ts") ? [] : ["jsx"]),
  ];
  const { program } = parse(text, { sourceType: "module", plugins });
  expect(text.split("\n")).toHaveLength(source.split("\n").length);
  return program;
}

test.each(conformanceFiles)("$name, as $filename", ({ source, filename }) => {
  expectValid(source, filename);
  // Only in a function can a step stay in place.
  if (!/^(import|export) /m.test(source)) expectValid(`async function f() {${source}}`, filename);
});

test.each(["case.jsx", "case.tsx"])("every placement, in %s", (filename) => {
  const options = { typescript: filename === "case.tsx" };
  expectValid([...placements(options), ...blockPlacements(options)].join("\n"), filename);
});

test("no line continues the one above", () => {
  const lines = ["a()", "b |> f(%)", "c |@m> f(%)", "in @m {}", "d |@maybe: { e }> ({ e }), g"];
  const { body } = expectValid(`function f() {\n${lines.join("\n")}\n}`, "case.js").body[0].body;
  expect(body.filter(({ type }) => type === "ExpressionStatement")).toHaveLength(lines.length);
});
