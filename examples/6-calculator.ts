// A grammar written with blocks. Each `=*` matches a rule, and a second `return*` is an alternative.
import {
  $codeUnit,
  atLeast0,
  atLeast1,
  either,
  label,
  literal,
  parse,
  ParseError,
  parser,
  where,
  type Rule,
} from "pipe-adverbs/combinators";

const OPERATIONS = {
  "+": (a: number, b: number) => a + b,
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
};
type Operator = keyof typeof OPERATIONS;

const $digit = in @parser {
  const unit =* $codeUnit;
  do* where(unit >= "0" && unit <= "9");
  return unit;
};

const $number = in @parser {
  const digits =* atLeast1(label("a digit", $digit));
  return Number(digits.join(""));
};

// The statements of a block run on the rule's first use, so they may name a rule further down.
const $group: Rule<number> = in @parser {
  do* literal("(");
  const value =* $sum;
  do* literal(")");
  return value;
};

const $factor = in @parser {
  return* $number;
  return* $group;
};

/** Operands with operators between them, applied from left to right. */
@parser function chain($operand: Rule<number>, ...operators: Operator[]) {
  const $step = in @parser {
    const operator =* either(...operators.map(literal)) and operand =* $operand;
    return (total: number) => OPERATIONS[operator](total, operand);
  };
  const first =* $operand and steps =* atLeast0($step);
  return steps.reduce((total, step) => step(total), first);
}

const $sum = chain(chain($factor, "*", "/"), "+", "-");

console.log(parse($sum, "2*(3+4)-10/5")); // => 12

try {
  parse($sum, "2*(3+)");
} catch (error) {
  if (!(error instanceof ParseError)) throw error;
  console.log(error.message); // => Line 1, column 6: Expected a digit or "(", but found ")".
}
