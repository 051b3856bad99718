const pipes = require("@pipe-adverbs/eslint-plugin");
const { builtinRules } = require("eslint/use-at-your-own-risk");
const { meaningOf } = require("../../prettier-plugin/test/support");
const { blockPlacements, placements } = require("../../stand-in/test/placements");
const { applyFix, conformanceFiles, lint, turnOn } = require("./support");

const CORE_RULES = turnOn(...builtinRules.keys());

test.each(conformanceFiles)(
  "no rule crashes, and tokens match the source: $name, as $filename",
  ({ source, filename }) => {
    const messages = lint(source, CORE_RULES, filename);
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);

    const { ast } = pipes.parser.parseForESLint(source, {
      ...{ filePath: filename, ecmaVersion: 2026, sourceType: "module", ecmaFeatures: { jsx: true } },
      ...{ range: true, loc: true, tokens: true, comment: true },
    });
    let code = source;
    for (const { range } of ast.comments.toReversed()) code = applyFix(code, { range, text: "" });
    const texts = ast.tokens.map(({ type, value }) => (type === "PrivateIdentifier" ? `#${value}` : value));
    const written = ast.tokens.map(({ range }) => source.slice(...range));
    // These two are disguised where they start a statement.
    expect(written.filter((text, index) => text !== texts[index] && text !== "%" && text !== "@")).toEqual(
      [],
    );
    expect(written.join("").replace(/\s/g, "")).toBe(code.replace(/\s/g, ""));
  },
);

test.each(["case.js", "case.tsx"])(
  "in %s, no rule crashes and no-extra-parens keeps the meaning",
  (filename) => {
    const options = { parser: filename === "case.js" ? "babel" : "typescript" };
    const programs = placements({ typescript: filename !== "case.js" });
    const source = programs.join("\n");
    const messages = lint(source, CORE_RULES, filename);
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);

    const fixes = messages.filter(({ ruleId, fix }) => ruleId === "no-extra-parens" && fix);
    expect(fixes.length).toBeGreaterThan(100);
    for (const { line, fix } of fixes) {
      const fixed = applyFix(source, fix).split("\n")[line - 1];
      expect(meaningOf(fixed, options)).toEqual(meaningOf(programs[line - 1], options));
    }
  },
);

test.each(["case.js", "case.ts"])(
  "in %s, a block anywhere crashes no rule, and no-extra-parens keeps its meaning",
  (filename) => {
    const programs = blockPlacements({ typescript: filename === "case.ts" });
    const source = programs.join("\n");
    const messages = lint(source, CORE_RULES, `${filename}x`);
    expect(messages.filter(({ fatal }) => fatal)).toEqual([]);

    const options = { parser: filename === "case.ts" ? "typescript" : "babel" };
    const fixes = messages.filter(({ ruleId, fix }) => ruleId === "no-extra-parens" && fix);
    expect(fixes.length).toBeGreaterThan(50);
    for (const { line, fix } of fixes) {
      expect(meaningOf(applyFix(source, fix).split("\n")[line - 1], options)).toEqual(
        meaningOf(programs[line - 1], options),
      );
    }
  },
);
