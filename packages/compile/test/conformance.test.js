const { transformSync } = require("@babel/core");
const { TraceMap, eachMapping } = require("@jridgewell/trace-mapping");
const { compile } = require("@pipe-adverbs/compile");
const { parse } = require("@pipe-adverbs/parser");
const { cases, validCases } = require("../../../test/support/conformance");
const { runPlain } = require("./support");

const syntaxOf = ({ ts, jsx }) => [ts && "typescript", jsx && "jsx", "decorators"].filter(Boolean);

test.each(cases)("$name", async (testCase) => {
  const { source, filename, errorLine } = testCase;
  const compiled = () => compile(`${source}\nexport {};`, { filename }).code;
  if (errorLine) expect(compiled).toThrow(new RegExp(`> +${errorLine} \\|`));
  else await runPlain(compiled(), testCase);
});

describe("the map leads each name and literal that is kept to itself", () => {
  test.each(validCases)("$name", (testCase) => {
    const { source, filename } = testCase;
    const { code, map } = compile(source, { filename });
    if (!map) return expect(code).toBe(source);
    const lines = code.split("\n");
    const generated = [];
    eachMapping(new TraceMap(map), ({ originalLine, originalColumn, generatedLine, generatedColumn }) => {
      generated.push([`${originalLine}:${originalColumn}`, lines[generatedLine - 1].slice(generatedColumn)]);
    });

    // A property's name and a number are never renamed. An adverb's may be, as in `Adverb.each`.
    const lost = [];
    JSON.stringify(
      parse(source, { sourceType: "module", plugins: syntaxOf(testCase) }).program,
      (key, node) => {
        if (key === "adverb" || typeof node === "bigint") return null;
        const isProperty =
          node?.type === "MemberExpression" && !node.computed && node.object.type !== "Super";
        const token = isProperty ? node.property : node?.type === "NumericLiteral" && node;
        if (!token) return node;
        const [text, { line, column }] = [source.slice(token.start, token.end), token.loc.start];
        const isFound = generated.some(
          ([from, rest]) => from === `${line}:${column}` && rest.startsWith(text),
        );
        if (!isFound) lost.push(`${text} at ${line}:${column}`);
        return node;
      },
    );
    expect(lost).toEqual([]);
  });
});

describe("the text means what the Babel plugin writes, and keeps every comment", () => {
  /** Babel prints the same text for the same tree, whatever its layout was. */
  function normalized(code, testCase, plugins = []) {
    const options = { configFile: false, babelrc: false, comments: false, minified: true };
    const parserOpts = { plugins: syntaxOf(testCase), attachComment: false };
    const printed = transformSync(code, { ...options, filename: testCase.filename, parserOpts, plugins });
    return plugins.length > 0 ? normalized(printed.code, testCase) : printed.code;
  }

  /** Puts a numbered comment before each operator of ours, and before each statement that starts a line. */
  function withComments(source, testCase) {
    const offsets = [];
    JSON.stringify(
      parse(source, { sourceType: "module", plugins: syntaxOf(testCase) }).program,
      (_, node) => {
        if (node?.operator === "|>") offsets.push(...node.operatorRange);
        if (/Statement$/.test(node?.type) && /\n *$/.test(source.slice(0, node.start)))
          offsets.push(node.start);
        return typeof node === "bigint" ? null : node;
      },
    );
    const commented = offsets
      .sort((a, b) => b - a)
      .reduce(
        (text, offset, index) => `${text.slice(0, offset)} // c${index}.\n${text.slice(offset)}`,
        source,
      );
    return { commented, count: offsets.length };
  }

  test.each(validCases)("$name", (testCase) => {
    const { commented, count } = withComments(testCase.source, testCase);
    const expected = normalized(commented, testCase, ["@pipe-adverbs/transform"]);
    for (const retainLines of [false, true]) {
      const { code } = compile(commented, { filename: testCase.filename, retainLines });
      expect(normalized(code, testCase)).toBe(expected);
      expect(new Set(code.match(/\/\/ c\d+\./g)).size).toBe(count);
    }
  });
});
