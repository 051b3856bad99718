// A modifier of your own, for a result type. `=*` stops at the first failure, and `and` collects them all.
export type Result<Value> = { ok: true; value: Value } | { ok: false; errors: string[] };

const valid = <Value>(value: Value): Result<Value> => ({ ok: true, value });
const invalid = (error: string): Result<never> => ({ ok: false, errors: [error] });

export const validation = {
  applyFrom<Value, Next>(input: Result<Value>, rest: (value: Value) => Result<Next>): Result<Next> {
    return input.ok ? rest(input.value) : input;
  },
  all<Values extends unknown[]>(
    ...inputs: { [Index in keyof Values]: Result<Values[Index]> }
  ): Result<Values> {
    const errors = inputs.flatMap((input) => (input.ok ? [] : input.errors));
    if (errors.length > 0) return { ok: false, errors };
    return valid(inputs.map((input) => input.ok && input.value) as Values);
  },
  return: valid,
  returnFrom: <Value>(result: Result<Value>) => result,
};

type Form = Record<string, string | undefined>;

function required(form: Form, field: string): Result<string> {
  const text = form[field]?.trim();
  return text ? valid(text) : invalid(`${field} is required`);
}

@validation function email(form: Form) {
  const text =* required(form, "email");
  if (!text.includes("@")) return* invalid("email needs an @");
  return text.toLowerCase();
}

@validation function age(form: Form) {
  const text =* required(form, "age");
  if (!/^\d+$/.test(text)) return* invalid("age must be a whole number");
  return Number(text);
}

function signUp(form: Form): string {
  const result = in @validation {
    const name =* required(form, "name") and address =* email(form) and years =* age(form);
    // This runs only once all three fields are valid.
    if (years < 18) return* invalid(`${name} is too young`);
    return { name, address };
  };
  return result.ok ? `Welcome, ${result.value.name} <${result.value.address}>` : result.errors.join("; ");
}

console.log(signUp({ name: "Ada", email: "Ada@Example.org", age: "36" }));
// => Welcome, Ada <ada@example.org>
console.log(signUp({ email: "ada", age: "old" }));
// => name is required; email needs an @; age must be a whole number
console.log(signUp({ name: "Bo", email: "bo@example.org", age: "9" }));
// => Bo is too young
