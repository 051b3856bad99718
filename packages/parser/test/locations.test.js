const { STEP_KEYS, parse, parseExpression } = require("..");

const span = ({ loc: { start, end } }) => `${start.line}:${start.column}-${end.line}:${end.column}`;

describe.each([7, 8])("the fork of Babel %i", (babelMajor) => {
  test.each(["\n", "\r\n"])("locates each part of a step, with %j between lines", (newline) => {
    const code = ["größe", "\t|@lib.times(2): {", "  n }> n + %"].join(newline);
    const step = parseExpression(code, { babelMajor });
    expect(span(step)).toBe("1:0-3:12");
    expect(STEP_KEYS.map((key) => span(step[key]))).toEqual(["1:0-1:5", "2:3-2:15", "2:17-3:5", "3:7-3:12"]);
    expect(span(step.right.right)).toBe("3:11-3:12");
    expect(code.slice(...step.operatorRange)).toBe(`|@lib.times(2): {${newline}  n }>`);
  });

  test("a step includes the parentheses of its operands", () => {
    const step = parseExpression("(a) |> (%)", { babelMajor, ranges: true });
    expect(step).toMatchObject({ range: [0, 10], operatorRange: [4, 6], left: { range: [1, 2] } });
  });

  test("counts from startLine, startColumn and startIndex", () => {
    const step = parseExpression("a |@b> %", { babelMajor, startLine: 3, startColumn: 5, startIndex: 100 });
    expect([span(step.adverb), step.adverb.start, step.operatorRange]).toEqual(["3:9-3:10", 104, [102, 106]]);
  });

  test.each([
    ["a |> %", [], "a |> %"],
    ["a|@b.c:n>%%2", [], "a |@ b . c : n > % % 2"],
    ["a|@b:>%", ["estree", "typescript"], "a |@ b : > %"],
    ["a|@b>%", ["decorators"], "a |@ b > %"],
    ["a|@d class{}", ["decorators"], "a | @ d class { }"],
  ])("gives each token of %s once", (code, plugins, expected) => {
    const { tokens } = parse(code, { babelMajor, plugins, tokens: true });
    expect(tokens.map(({ start, end }) => code.slice(start, end))).toEqual([...expected.split(" "), ""]);
  });

  // With decorators on, the parser reads each adverb twice.
  test.each([[[]], [["decorators"]]])("attaches each comment once, with plugins %j", (plugins) => {
    const code = "a /*1*/ |@ /*2*/ b /*3*/ : /*4*/ n /*5*/ > //6\n n";
    const { program, comments } = parse(code, { babelMajor, plugins });
    const values = (list = []) => list.map(({ value }) => value).join("");
    const step = program.body[0].expression;
    expect(values(comments)).toBe("123456");
    expect(
      STEP_KEYS.map((key) => [step[key].leadingComments, step[key].trailingComments].map(values)),
    ).toEqual([
      ["", "1"],
      ["2", "3"],
      ["4", "5"],
      ["6", ""],
    ]);
  });
});
