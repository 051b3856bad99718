// Blocks for neverthrow's results. `defineModifier` needs two methods, and adds branches, loops and `return`.
import { err, ok, type Err, type Ok, type Result } from "neverthrow";
import { defineModifier, type ContextTypes } from "pipe-adverbs/contexts";

type ValueOf<Input> = Input extends Ok<infer Value, unknown> ? Value : never;
type ErrorOf<Input> = Input extends Err<unknown, infer Error> ? Error : never;

interface ResultTypes extends ContextTypes {
  accepts: Result<unknown, unknown>;
  value: ValueOf<this["input"]>;
  block: Result<this["returned"], ErrorOf<this["input"]>>;
}

export const attempt = defineModifier<ResultTypes>({
  applyFrom: (result, rest) => result.andThen(rest),
  return: ok,
});

const toNumber = (text: string) => (/^\d+$/.test(text) ? ok(Number(text)) : err("no number"));

const variables = new Map([["dozen", 12]]);
const lookUp = (name: string) => (variables.has(name) ? ok(variables.get(name)!) : err("no variable"));

// Its type is Result<number, "no number" | "no variable" | "too large">.
export @attempt function add(terms: string[]) {
  let sum = 0;
  for (const term of terms) {
    if (term.startsWith("$")) {
      const value =* lookUp(term.slice(1));
      sum += value;
    } else {
      const value =* toNumber(term);
      sum += value;
    }
    if (sum > 100) return* err("too large");
  }
  return sum;
}

console.log(add(["3", "$dozen"])); // => Ok { value: 15 }
console.log(add(["3", "$gross"])); // => Err { error: 'no variable' }
console.log(add(["three", "$gross"])); // => Err { error: 'no number' }
console.log(add(["101", "three"])); // => Err { error: 'too large' }
