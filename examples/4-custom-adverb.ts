// `input |@adverb> body` means `adverb(input, (topic) => body)`, so any function of that shape is an adverb.
type Result<Value> = { ok: true; value: Value } | { ok: false; error: string };

const ok = <Value>(value: Value): Result<Value> => ({ ok: true, value });
const fail = (error: string): Result<never> => ({ ok: false, error });

/** Runs the rest of the pipeline on a success, and passes a failure through. */
function ifOk<Value, Next>(input: Result<Value>, body: (value: Value) => Result<Next>): Result<Next> {
  return input.ok ? body(input.value) : input;
}

const toNumber = (text: string) => (/^-?\d+$/.test(text) ? ok(Number(text)) : fail(`${text} is no integer`));

const divide = (left: string, right: string) =>
  toNumber(left)
  |@ifOk: dividend> toNumber(right)
  |@ifOk: divisor> divisor === 0 ? fail("division by zero") : ok(dividend / divisor);

console.log(divide("12", "4")); // => { ok: true, value: 3 }
console.log(divide("ten", "4")); // => { ok: false, error: 'ten is no integer' }
console.log(divide("12", "0")); // => { ok: false, error: 'division by zero' }
