// Our own rules must accept the code that we show as right.
const { readFileSync, readdirSync } = require("node:fs");
const { join } = require("node:path");
const { codeBlocks } = require("../../../test/support/docs");
const { ROOT } = require("../../../test/support/project");
const { lint } = require("./support");

test("the examples draw no warning", () => {
  const folder = join(ROOT, "examples");
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  expect(files).not.toEqual([]);
  expect(files.flatMap((file) => lint(readFileSync(join(folder, file), "utf8"), [], "case.ts"))).toEqual([]);
});

const pages = ["README.md", ...readdirSync(join(ROOT, "docs")).map((page) => `docs/${page}`)];

test.each(pages.filter((page) => page.endsWith(".md")))(
  "%s draws no warning that it does not name",
  (page) => {
    // A sample may rely on the import of one above it.
    let imports = "";
    const warnings = codeBlocks(page)
      .filter(({ language }) => /^[jt]sx?$/.test(language))
      .map(({ code, language }) => {
        const [own] = /^import \{.*\} from "pipe-adverbs\/runtime";/m.exec(code) ?? [];
        imports = own ?? imports;
        return { code: own ? code : `${code}\n${imports}`, language };
      })
      .flatMap(({ code, language }) =>
        lint(code, [], `case.${language}`)
          .map(({ severity, ruleId, line }) => ({ severity, ruleId, text: code.split("\n")[line - 1] }))
          .filter(({ severity, ruleId, text }) => severity === 1 && !text.includes(ruleId)),
      );
    expect(warnings).toEqual([]);
  },
);
