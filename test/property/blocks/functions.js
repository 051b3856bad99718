// The reference for a block that means a function. It is written as a generator that yields the inputs of each `=*`,
// and a driver ends that generator at a failure. So the engine runs every loop, jump and `finally` itself.

const isNullish = (input) => input === null || input === undefined;
const same = (value) => value;

const MAYBE = { fails: isNullish, valueIn: same, made: same };
const RESULT = {
  fails: ({ ok }) => !ok,
  valueIn: ({ value }) => value,
  made: (value) => ({ ok: true, value }),
};

const FUNCTION_LIKE = {
  maybe: MAYBE,
  Result: RESULT,
  defined: RESULT,
  asyncMaybe: { ...MAYBE, isAsync: true, awaitsReturn: true },
  AsyncResult: { ...RESULT, isAsync: true, awaitsReturn: true },
  Promise: { fails: () => false, valueIn: same, made: same, isAsync: true },
};

/** How print.js writes our syntax for the driver. */
function asGenerator(modifier) {
  const { isAsync, awaitsReturn } = FUNCTION_LIKE[modifier];
  return {
    block: (statements) => `drive(${isAsync ? "async " : ""}function* () {\n${statements}\n})`,
    bind: (pairs) => `[${pairs.map(([target]) => target)}] = yield [${pairs.map(([, input]) => input)}]`,
    do: (input) => `yield [${input}];`,
    return: (value) => `return { returned: ${awaitsReturn ? "await " : ""}${value} };`,
    returnFrom: (input) => `return { whole: ${isAsync ? "await " : ""}${input} };`,
    awaitAssign: (target, input) => `{ const awaited = await ${input}; ${target} = awaited; }`,
    pipe: (input, adverb, body) =>
      `(topic = ${input}, ${adverb ? `topic == null ? topic : ` : ""}${body.replace("%", "topic")})`,
    prelude: "let topic;",
  };
}

function driverFor(modifier) {
  if (!FUNCTION_LIKE[modifier]) return undefined;
  const { fails, valueIn, made, isAsync } = FUNCTION_LIKE[modifier];
  const resume = (steps, inputs) =>
    inputs.some(fails) ? steps.return({ whole: inputs.find(fails) }) : steps.next(inputs.map(valueIn));
  const valueOf = (end = {}) => ("whole" in end ? end.whole : made(end.returned));

  function drive(body) {
    const steps = body();
    let step = steps.next();
    while (!step.done) step = resume(steps, step.value);
    return valueOf(step.value);
  }

  async function driveAsync(body) {
    const steps = body();
    let step = await steps.next();
    while (!step.done) {
      step = await Promise.all(step.value).then(
        (inputs) => resume(steps, inputs),
        (error) => steps.throw(error),
      );
    }
    return valueOf(step.value);
  }

  return isAsync ? driveAsync : drive;
}

module.exports = { FUNCTION_LIKE, asGenerator, driverFor };
