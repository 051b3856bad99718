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
  ])("refuses %s", (marked, reasonCode, advice) => {
    const column = marked.indexOf("‸");
    const error = errorIn(`\n${marked.replace("‸", "")}`);
    expect(error).toMatchObject({ name: "SyntaxError", reasonCode, loc: { line: 2, column } });
    expect(error.message).toContain(advice);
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
