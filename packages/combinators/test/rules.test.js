const {
  $codeUnit,
  $empty,
  atLeast0,
  atLeast1,
  cat,
  either,
  except,
  label,
  lazy,
  literal,
  meaning,
  opt,
  where,
} = require("@pipe-adverbs/combinators");

const $a = literal("a");
const $b = literal("b");
const $ab = cat($a, () => $b);
const giving = (text, value) => cat(literal(text), () => meaning(value));

test.each([
  ["$codeUnit", $codeUnit, "xy", "x", "y"],
  ["$codeUnit takes half of a surrogate pair", $codeUnit, "😀", "\ud83d", "\ude00"],
  ["$empty", $empty, "x", false, "x"],
  ["literal", literal("ab"), "abc", "ab", "c"],
  ["an empty literal", literal(""), "x", "", "x"],
  ["where", where(7), "x", 7, "x"],
  ["meaning", meaning(0), "x", 0, "x"],
  ["except", except($codeUnit, $a), "ba", "b", "a"],
  ["either takes the first match, not the longest", either($b, $a, literal("ab")), "ab", "a", "b"],
  ["either goes back after a partial match", either($ab, literal("ac")), "ac", "ac", ""],
  ["either keeps a falsy value", either(giving("a", 0), $a), "a", 0, ""],
  ["opt with a match", opt($a), "ab", "a", "b"],
  ["opt keeps a falsy value", opt(giving("a", "")), "a", "", ""],
  ["opt after a partial match", opt($ab), "ac", false, "ac"],
  ["atLeast0 with no match", atLeast0($a), "b", [], "b"],
  ["atLeast0 leaves a partial match", atLeast0($ab), "ababac", ["b", "b"], "ac"],
  ["atLeast0 keeps falsy values", atLeast0(either(giving("a", 0), giving("b", false))), "ab", [0, false], ""],
  ["atLeast0 stops at a match of nothing", atLeast0(opt($a)), "aab", ["a", "a"], "b"],
  ["atLeast0 of a repetition", atLeast0(atLeast0($a)), "aab", [["a", "a"]], "b"],
  ["atLeast1", atLeast1($a), "aab", ["a", "a"], "b"],
  ["atLeast1 keeps a falsy first value", atLeast1(giving("a", 0)), "aa", [0, 0], ""],
  ["atLeast1 counts a match of nothing once", atLeast1($empty), "a", [false], "a"],
  ["cat passes the value on", cat($codeUnit, literal), "xxy", "x", "y"],
  ["cat goes on after a falsy value", cat($empty, (value) => meaning([value])), "x", [false], "x"],
  ["label", label("an a", $a), "ab", "a", "b"],
])("matches: %s", (_, $rule, input, value, remainder) => {
  expect($rule(input)).toStrictEqual({ value, remainder });
});

test.each([
  ["$codeUnit at the end", $codeUnit, ""],
  ["literal", literal("ab"), "ac"],
  ["where(false)", where(false), "x"],
  ["where(0)", where(0), "x"],
  ["meaning(null)", meaning(null), "x"],
  ["except, where both match", except($codeUnit, $a), "a"],
  ["except, where the exception gives a falsy value", except($a, $empty), "a"],
  ["except, where neither matches", except($a, $b), "c"],
  ["either", either($a, $b), "c"],
  ["either of no rules", either(), "c"],
  ["atLeast1", atLeast1($ab), "ac"],
  ["cat's first rule", $ab, "b"],
  ["cat's second rule", $ab, "ac"],
])("fails and consumes nothing: %s", (_, $rule, input) => {
  expect($rule(input)).toStrictEqual({ value: null, remainder: input });
});

test("a hand-written rule may fail with undefined", () => {
  const $never = (input) => ({ value: undefined, remainder: input.slice(1) });
  expect(either($never, $a)("ab")).toEqual({ value: "a", remainder: "b" });
  expect(atLeast0($never)("ab")).toEqual({ value: [], remainder: "ab" });
});

test("each run of a repetition has its own array", () => {
  const $as = atLeast0($a);
  expect([$as("a").value, $as("aa").value]).toEqual([["a"], ["a", "a"]]);
});

test("lazy refers to a later rule, and looks it up once", () => {
  const getRule = jest.fn(() => $depth);
  const $inner = lazy(getRule);
  const $depth = either(
    cat($a, () => cat($inner, (depth) => meaning(depth + 1))),
    meaning(0),
  );
  expect(getRule).not.toHaveBeenCalled();
  expect($depth("aaab")).toEqual({ value: 3, remainder: "b" });
  expect(getRule).toHaveBeenCalledTimes(1);
});

test.each([
  ["The input of |@cat> must be a rule, but got string. Write literal(text)", () => cat("a", meaning)],
  ["The body of |@cat> must be a rule, but got object", () => cat($a, (value) => [value])("a")],
  ["Each argument of either must be a rule, but got undefined", () => either($a, undefined)],
  ["The first argument of except must be a rule", () => except("a", $a)],
  ["The second argument of except must be a rule", () => except($a, "a")],
  ["The argument of opt must be a rule, but got null", () => opt(null)],
  ["The argument of atLeast0 must be a rule", () => atLeast0("a")],
  ["The argument of atLeast1 must be a rule", () => atLeast1("a")],
  ["The second argument of label must be a rule", () => label($a, "an a")],
  ["write lazy(() => $rule)", () => lazy(undefined)],
  ["The result of lazy's function must be a rule", () => lazy(() => {})("a")],
  ["literal takes a string, but got object", () => literal(/a/)],
])("explains a slip: %s", (message, slip) => {
  expect(slip).toThrow(TypeError);
  expect(slip).toThrow(message);
});
