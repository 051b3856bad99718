const { parse } = require("..");
const { MAX_DEPTH } = require("../dist/depth");

describe.each([7, 8])("the fork of Babel %i", (babelMajor) => {
  function errorIn(code, options) {
    try {
      parse(code, { babelMajor, plugins: ["typescript"], ...options });
    } catch (error) {
      return error;
    }
  }

  // The error is expected at the ‸.
  test.each([
    ["a |@‸> %", "AdverbMissing", "write `|>`"],
    ["a |@‸new B> %", "AdverbMissing", "any expression in parentheses"],
    ["a |@b‸[0]> %", "AdverbNeedsParentheses", "`|@(adverbs[0])>`"],
    ["a |@b‸?.c> %", "AdverbNeedsParentheses", "`|@(library?.adverb)>`"],
    ["a |@b‸<T>> %", "AdverbNeedsParentheses", "type arguments"],
    ["a |@b ‸+ c> %", "OperatorNotClosed", "`|@(expression)>`"],
    ["a |@b: n‸", "OperatorNotClosed", "Expected `>`"],
    ["a |@b: ‸class> %", "StepNameInvalid", "reserved word"],
    ["async () => a |@b: { n = ‸await c }> n", "StepPatternSuspends", "`await` cannot"],
    ["function* g() { a |@b: [n = ‸yield]> n }", "StepPatternSuspends", "`yield` cannot"],
    ["a |@b> ‸x => %", "StepBodyNeedsParentheses", "An arrow function"],
    ["a |@b> ‸x = %", "StepBodyNeedsParentheses", "An assignment"],
    ["function* g() { a |@b> ‸yield % }", "StepBodyNeedsParentheses", "A `yield`"],
    ["a |> ‸% ? 1 : 2", "StepBodyNeedsParentheses", "a conditional"],
    ["a |@b.c(1)> ‸2", "StepTopicUnused", "`|@b.c(1):>`"],
    ["a |> ‸1 |> %", "StepTopicUnused", "that step's own"],
    ["(a |> %) + ‸%", "TopicOutsideStep", "only in the body"],
    ["a |@b(‸%)> %", "TopicOutsideStep", "only in the body"],
    ["a |> (‸% = 1)", "TopicAssigned", "read-only"],
    ["a |> ‸%++", "TopicAssigned", "read-only"],
    ["a |@b: [n, ‸n]> n", "VarRedeclaration", "already been declared"],
    ["a |@b>‸", "UnexpectedToken", "Unexpected token"],
    ["a |> ‸Number", "StepTopicUnused", "`Number(%)`"],
    ["a |> ‸Math.max(1) |> %", "StepTopicUnused", "`Math.max(%, …)`"],
    ["a |> ‸new Set()", "StepTopicUnused", "`new Set(%)`"],
    ["a |> ‸(n => n + 1)", "StepTopicUnused", "`%` for its parameter"],
    ["a |@each> ‸n => [n]", "StepBodyNeedsParentheses", "`|@each: name>`"],
    ["a |@each ‸[%]", "OperatorNotClosed", "The `>` is missing: write `|@each>`"],
    ["a |@maybe ‸(%.b) |> %", "OperatorNotClosed", "The `>` is missing"],
    ["a |@maybe ‸%.b", "OperatorNotClosed", "The `>` is missing"],
    ["a |@each: n ‸=> [n]", "OperatorNotClosed", "write `|@each: n>`"],
    ["a |@each ‸n> [n]", "OperatorNotClosed", "add a colon: `|@each: n>`"],
    ["a |@each: n‸, i> [n]", "OperatorNotClosed", "one name or pattern"],
    ["a |@map: n‸, i> n", "OperatorNotClosed", "`items.entries() |@map: [index, item]>`"],
    ["a |@map: ‸(item, index)> item", "StepNameInvalid", "`items.entries() |@map: [index, item]>`"],
    ["a |@map: ‸({ id, name }, index) => id", "StepNameInvalid", "`items.entries() |@map: [index, item]>`"],
    ["a |@map: ‸({ id, name })> id", "StepNameInvalid", "no parentheses around it. Write `|@map: name>`"],
    ["a |@each: ‸%.b", "StepNameInvalid", "the `>` is missing"],
    ["a ‸| > f(%)", "OperatorSplit", "write `|>`"],
    ["a ‸| @maybe> %", "OperatorSplit", "write `|@maybe>`"],
    ["a ‸|> @each: n> [n]", "OperatorSplit", "write `|@each: n>`"],
    ["a |> f(‸^)", "PipeTopicUnconfiguredToken", "The topic is `%` here"],
    ["a |> ‸.trim()", "StepBodyLacksTopic", "`%.…`"],
    ["a |> ‸* 2", "StepBodyLacksTopic", "`% * …`"],
    ["async () => a |> ‸await |> f(%)", "StepBodyLacksTopic", "`await %`"],
    ["a |> ‸{ return %; }", "StepBodyIsStatement", "opens an object"],
    ["a |> ‸return %", "StepBodyIsStatement", "around the pipeline"],
    ["a |> ‸|> f(%)", "UnexpectedToken", "needs a body"],
    ["a |> f(%); ‸|> g(%)", "StepInputMissing", "remove that"],
    ["‸{ a: 1, b: 2 } |> f(%)", "ObjectInputNeedsParentheses", "Add parentheses"],
    ["f(() => ‸{ a: 1 } |@b> %)", "ObjectInputNeedsParentheses", "Add parentheses"],
    ["function f() { a |> ‸await %; }", "StepAwaitNotAsync", "`|@awaiting>`"],
    ["function f() { a |> (‸yield %.b); }", "StepYieldNotGenerator", "`function*`"],
  ])("refuses %s", (marked, reasonCode, advice) => {
    const column = marked.indexOf("‸");
    const error = errorIn(`\n${marked.replace("‸", "")}`);
    expect(error).toMatchObject({ name: "SyntaxError", reasonCode, loc: { line: 2, column } });
    expect(error.message).toContain(advice);
  });

  test.each([
    ["{\n  a: 1,\n  b() {},\n}\n  |> f(%);", "ObjectInputNeedsParentheses"],
    ["f(() => {\n  a: 1,\n  b: 2,\n} |> g(%));", "ObjectInputNeedsParentheses"],
    ["function f() { a |> await g(%) |> await %; }", "StepAwaitNotAsync StepAwaitNotAsync"],
  ])("errorRecovery makes no more of %j than it is", (code, reasonCodes) => {
    const { errors } = parse(code, { babelMajor, sourceType: "module", errorRecovery: true });
    expect(errors.map(({ reasonCode }) => reasonCode).join(" ")).toBe(reasonCodes);
  });

  test.each([
    ["a |> await(%) + yield % 2", []],
    ["a |@make (1).b> %", []],
    ["c ? (a) |@b: x> (x) : d => e", ["flow"]],
    ["c ? a |> (%) : d => e", ["typescript"]],
  ])("%s only looks like a mistake", (code, plugins) => {
    expect(errorIn(code, { plugins })).toBeUndefined();
  });

  test("messages quote the chosen topic", () => {
    expect(errorIn("a |@b> 1", { topicToken: "^^" }).message).toContain("the topic `^^`");
  });

  test("errorRecovery collects errors and still gives a tree", () => {
    const { errors, program } = parse("a |@b> 1; c |> x = %;", { babelMajor, errorRecovery: true });
    expect(errors.map(({ reasonCode }) => reasonCode)).toEqual([
      "StepTopicUnused",
      "StepBodyNeedsParentheses",
    ]);
    expect(program.body).toHaveLength(2);
  });

  test.each([
    ["a chain", (steps) => "a" + " |@b> %".repeat(steps)],
    ["nested bodies", (steps) => "a" + " |> f(%".repeat(steps) + ")".repeat(steps)],
    ["nested inputs", (steps) => "(".repeat(steps) + "a" + " |> %)".repeat(steps)],
  ])("limits the steps in %s", (_, pipeline) => {
    expect(errorIn(pipeline(MAX_DEPTH))).toBeUndefined();
    expect(errorIn(pipeline(MAX_DEPTH + 1)).reasonCode).toBe("PipelineTooDeep");
    expect(errorIn(pipeline(50_000)).message).toContain(`limit is ${MAX_DEPTH} steps`);
  });

  test("pipelines side by side do not add up", () => {
    expect(errorIn(`[${"a |> %,".repeat(MAX_DEPTH * 2)}] |> %`)).toBeUndefined();
  });
});
