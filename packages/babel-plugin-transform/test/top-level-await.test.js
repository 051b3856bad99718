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
