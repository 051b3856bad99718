// How a compiled block calls its modifier. Compiled code outlives its compiler, so this may never change.
import { describe } from "../mistakes.js";

type Modifier = Record<string, unknown>;
type Rest = (value?: unknown) => unknown;

const NOT_AN_ADVERB = ' An adverb is no modifier. The built-in modifiers are in "pipe-adverbs/contexts".';
const WITH_AWAIT =
  ' In place of `maybe` or `Result`, write `asyncMaybe` or `AsyncResult`, from "pipe-adverbs/contexts".';

export function runBlock(modifier: unknown, source: string, statements: (calls: Calls) => unknown): unknown {
  if (typeof modifier !== "function" && (typeof modifier !== "object" || modifier === null)) {
    throw new TypeError(
      `The modifier \`${source}\` must be an object with methods, but it is ${describe(modifier)}. Check its spelling and its import.`,
    );
  }
  const calls = new Calls(modifier as Modifier, source);
  const context = calls.later(() => statements(calls));
  const { run } = modifier as Modifier;
  return typeof run === "function" ? run.call(modifier, context) : context;
}

/** The modifier's methods, each with the statement that needs it. What is to be delayed comes as a function. */
class Calls {
  constructor(
    private readonly modifier: Modifier,
    private readonly source: string,
  ) {}

  applyFrom(input: unknown, rest: Rest): unknown {
    return this.call("applyFrom", "a statement with `=*` or `do*`", input, rest);
  }

  all(...inputs: unknown[]): unknown {
    return this.call("all", "a statement with `and`", ...inputs);
  }

  await(input: unknown, rest: Rest): unknown {
    return this.call("await", "`await`", input, rest);
  }

  return(value: unknown): unknown {
    return this.call("return", "`return`", value);
  }

  returnFrom(input: unknown): unknown {
    return this.call("returnFrom", "`return*`", input);
  }

  yield(value: unknown): unknown {
    return this.call("yield", "`yield`", value);
  }

  yieldFrom(input: unknown): unknown {
    return this.call("yieldFrom", "`yield*`", input);
  }

  zero(): unknown {
    return this.call(
      "zero",
      "an `if` with no `else`, or a list of statements that ends with no `return` or `yield`,",
    );
  }

  combine(first: unknown, rest: Rest): unknown {
    const statement = "a statement after `return`, `yield`, `if`, `for`, `while`, `try` or braces";
    return this.call("combine", statement, first, this.later(rest));
  }

  for(input: unknown, body: Rest): unknown {
    return this.call("for", "`for…of`", input, body);
  }

  while(test: () => unknown, body: Rest): unknown {
    return this.call("while", "`while`", test, this.call("delay", "`while`", body));
  }

  tryCatch(body: Rest, handler: Rest): unknown {
    return this.call("tryCatch", "`try…catch`", this.call("delay", "`try`", body), handler);
  }

  tryFinally(body: Rest, cleanUp: () => void): unknown {
    return this.call("tryFinally", "`try…finally`", this.call("delay", "`try`", body), cleanUp);
  }

  later(body: Rest): unknown {
    const { delay } = this.modifier;
    return typeof delay === "function" ? delay.call(this.modifier, body) : body();
  }

  private call(name: string, statement: string, ...args: unknown[]): unknown {
    const method = this.modifier[name];
    if (typeof method === "function") return method.apply(this.modifier, args);
    const hint = typeof this.modifier === "function" ? NOT_AN_ADVERB : name === "await" ? WITH_AWAIT : "";
    throw new TypeError(
      `The modifier \`${this.source}\` has no method \`${name}\`, which ${statement} needs.${hint}`,
    );
  }
}
