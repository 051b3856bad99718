const { isAdverbialStep, isPipeStep, mayContainPipes, parse, parseExpression } = require("..");

describe.each([7, 8])("the fork of Babel %i", (babelMajor) => {
  const read = (code, options) => parseExpression(code, { babelMajor, ...options });

  /** Writes each step as `[input, adverb, binding, body]`, and any other node as its source. */
  function shape(code, options) {
    const visit = (node) => {
      if (!node) return null;
      if (!isPipeStep(node)) return code.slice(node.start, node.end);
      return [node.left, node.adverb, node.binding, node.right].map(visit);
    };
    return visit(read(code, options));
  }

  test("a plain step has no adverb", () => {
    const step = read("a |> %");
    expect(step).toMatchObject({
      type: "BinaryExpression",
      operator: "|>",
      right: { type: "TopicReference" },
    });
    expect([isPipeStep(step), isAdverbialStep(step)]).toEqual([true, false]);
  });

  test.each([
    ["a |@b> %", false, null],
    ["a |@b:> 1", true, null],
    ["a |@b: n> 1", true, { type: "Identifier", name: "n" }],
    ["a |@b: { n = 1, ...rest }> n", true, { type: "ObjectPattern" }],
    ["a |@b: [, n]> n", true, { type: "ArrayPattern" }],
  ])("%s is an adverbial step", (code, colon, binding) => {
    const step = read(code);
    expect(step).toMatchObject({ operator: "|>", adverb: { name: "b" }, colon, binding });
    expect(isAdverbialStep(step)).toBe(true);
  });

  test("other operators are not steps", () => {
    expect([isPipeStep(read("a | b")), isAdverbialStep(read("a > b"))]).toEqual([false, false]);
  });

  test.each([
    ["this", "ThisExpression"],
    ["null", "NullLiteral"],
    ["async", "Identifier"],
    ["a.default.c", "MemberExpression"],
    ["a(1 > 2, ...b).c()", "CallExpression"],
    ["(a ?? b)", "LogicalExpression"],
    ["((x, body) => body(x))", "ArrowFunctionExpression"],
  ])("%s can be an adverb", (adverb, type) => {
    expect(read(`x |@${adverb}> %`).adverb.type).toBe(type);
  });

  test("an adverb can be a private method", () => {
    const field = read("class { f = 1 |@this.#m> %; #m() {} }").body.body[0];
    expect(field.value.adverb.property.type).toBe("PrivateName");
  });

  test.each([
    ["a |> f(%) |@b: n> n |@c:> 1", ["a", null, null, ["f(%)", "b", "n", ["n", "c", null, "1"]]]],
    ["(a |@b> %) |@c> %", [["a", "b", null, "%"], "c", null, "%"]],
    ["a ?? b + 1 |@c> % || d", ["a ?? b + 1", "c", null, "% || d"]],
    ["a |@b> % ? c : d |> %", ["a", "b", null, ["% ? c : d", null, null, "%"]]],
    ["a |@b> % ? f(c |> %) : d", ["a", "b", null, "% ? f(c |> %) : d"]],
    ["a |> 1 |@f(%):> 2", ["a", null, null, ["1", "f(%)", null, "2"]]],
    ["a|@b>%/2/c", ["a", "b", null, "%/2/c"]],
    ["a |@b>/c/.test(%)", ["a", "b", null, "/c/.test(%)"]],
    ["a |@b> % % 2", ["a", "b", null, "% % 2"]],
    ["a |@b>%==1", ["a", "b", null, "%==1"]],
  ])("%s groups as specified", (code, expected) => {
    expect(shape(code)).toEqual(expected);
  });

  test.each([
    ["typescript", "a as T |@b> %! satisfies U", ["a as T", "b", null, "%! satisfies U"]],
    ["typescript", "f<T>(a) |@(b<T>)><T>%", ["f<T>(a)", "b<T>", null, "<T>%"]],
    ["typescript", "a |@b> %<T>(1)", ["a", "b", null, "%<T>(1)"]],
    ["jsx", "<a /> |@b><i>{%}</i>", ["<a />", "b", null, "<i>{%}</i>"]],
    ["jsx", "a |@b> % < 2", ["a", "b", null, "% < 2"]],
    ["flow", "(a: {| n: T |}) |@b> f((%: any))", ["a: {| n: T |}", "b", null, "f((%: any))"]],
    ["decorators", "@d class {} |@d> %", ["@d class {}", "d", null, "%"]],
    ["decorators-legacy", "a |@d.e(1): n> n", ["a", "d.e(1)", "n", "n"]],
    ["estree", "a?.b |@(c?.d): { n = 1 }> n?.e", ["a?.b", "c?.d", "{ n = 1 }", "n?.e"]],
  ])("beside %s: %s", (plugin, code, expected) => {
    expect(shape(code, { plugins: [plugin] })).toEqual(expected);
  });

  test("the colon of a step is not that of a conditional", () => {
    const { consequent, alternate } = read("c ? a |@b: n> n : d", { plugins: ["typescript"] });
    expect([consequent.binding.name, alternate.name]).toEqual(["n", "d"]);
  });

  test("estree shapes reach the adverb and the binding", () => {
    const { adverb, binding } = read("a |@null: { n }> n", { plugins: ["estree"] });
    expect([adverb.type, binding.properties[0].type]).toEqual(["Literal", "Property"]);
  });

  test.each(["a |@d class {}", "a |@d.e(1) @f class {} & 1", "a + 1 |@(d) class {}"])(
    "%s is a bitwise or",
    (code) => {
      expect(read(code, { plugins: ["decorators"] }).operator).toBe("|");
    },
  );

  test.each(["^", "^^", "@@", "#"])("the topic can be %s", (topicToken) => {
    const code = `a |@b> ${topicToken}[0] % 2`;
    const listed = { plugins: [["pipelineOperator", { proposal: "hack", topicToken }]] };
    expect(read(code, { topicToken }).right.left.object.type).toBe("TopicReference");
    expect(read(code, listed).right.left.object.type).toBe("TopicReference");
  });

  test("an operator in a string, a comment, a template, a pattern or JSX text is text", () => {
    const code = "f('|@a>', `|@a>`, /x|@a>/, <p>|@a</p>); // |@a>";
    const { program, comments } = parse(code, { babelMajor, plugins: ["jsx"] });
    expect(program.body[0].expression.arguments.map(({ type }) => type)).toEqual([
      "StringLiteral",
      "TemplateLiteral",
      "RegExpLiteral",
      "JSXElement",
    ]);
    expect(comments).toHaveLength(1);
  });
});

test("babelMajor picks whose tree is built, and defaults to 7", () => {
  const typeOf = (options) => parseExpression("import('a') |> %", options).left.type;
  expect([typeOf(), typeOf({ babelMajor: 8 })]).toEqual(["CallExpression", "ImportExpression"]);
});

test("mayContainPipes rules out only code with neither operator", () => {
  expect(["a |> %", "a |@b> %", "a | b > c"].map(mayContainPipes)).toEqual([true, true, false]);
});
