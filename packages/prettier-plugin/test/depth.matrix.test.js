const { linkedProject } = require("../../../test/support/project");
const { MAX_DEPTH } = require("../../parser/dist/depth");

const nest = (open, middle, close, depth = MAX_DEPTH) => open.repeat(depth) + middle + close.repeat(depth);

const MUST_FORMAT = {
  "steps.js": `x${" |@maybe> %.a".repeat(MAX_DEPTH)};`,
  "pauses.js": `async function* g() { x${" |@m.n(1): { a }> await (yield a)".repeat(MAX_DEPTH)}; }`,
  "inputs.js": nest("(", "x", " |@maybe> %.a)"),
  "some-blocks.js": nest("f(in @m { return* ", "1", "})", 50),
};
const MAY_BE_REFUSED = {
  "bodies.js": `x${nest(" |@maybe> f(%", "", ")")}`,
  "arrows.js": `x${nest(" |@m> f(%, () => y", "", ")")}`,
  "blocks.js": nest("v = in @m { const a =* x; ", "", "};"),
  "returns.js": `v = ${nest("in @m { return* ", "1", "}")}`,
  "arguments.js": nest("f(in @m { return* ", "1", "})", 100),
  "functions.js": nest("@m function f() { do* x; ", "", "}"),
};

const project = linkedProject({ ".prettierrc.json": { plugins: ["pipe-adverbs/prettier"] } });
afterAll(project.remove);

// A new process for each parser, because code that V8 has not yet optimized needs the most stack.
test.each(["babel", "babel-flow", "babel-ts", "typescript", "flow", "acorn", "espree", "meriyah"])(
  "the %s parser formats deep code, or refuses it with a position",
  (parser) => {
    const files = { ...MAY_BE_REFUSED, ...MUST_FORMAT };
    project.write(files);
    const { output } = project.run("prettier", ["--parser", parser, "--write", ...Object.keys(files)]);
    for (const [name, source] of Object.entries(files)) {
      if (name in MAY_BE_REFUSED && project.read(name) === source) {
        expect(output).toMatch(
          new RegExp(`${name}: SyntaxError: This code is nested too deeply.*\\(1:\\d+\\)`),
        );
      } else {
        expect([name, project.read(name).endsWith("\n")]).toEqual([name, true]);
      }
    }
  },
);
