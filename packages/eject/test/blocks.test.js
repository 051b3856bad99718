const { eject } = require("./support");

const IMPORT = (names) => `import { ${names} } from "pipe-adverbs/contexts";\n`;
const AS_RESULT = 'import { asResult } from "@pipe-adverbs/runtime/ejected";\n';

test("a Result function becomes plain checks", () => {
  const source = `${IMPORT("Result")}
export @Result function total({ id }, limit = 9) {
  // An order may be gone.
  const order =* findOrder(id);
  if (order.sum > limit) return* Result.error("too much");
  if (order.isPaid) return order.sum;
  do* charge(order);
}
`;
  expect(eject(source)).toBe(`${AS_RESULT}${IMPORT("Result")}
export function total({ id }, limit = 9) {
  // An order may be gone.
  const orderResult = asResult(findOrder(id));
  if (!orderResult.ok) return orderResult;
  const order = orderResult.value;
  if (order.sum > limit) return Result.error("too much");
  if (order.isPaid) return Result.ok(order.sum);
  const result = asResult(charge(order));
  if (!result.ok) return result;
  return Result.ok();
}
`);
});

test("an AsyncResult function becomes an async one, though the file lacks Result", () => {
  const head = "function size(id: string): AsyncResult<number, string> {";
  const source = `${IMPORT("AsyncResult")}@AsyncResult ${head}
  const file =* open(id);
  return file.size;
}
`;
  expect(eject(source, "a.ts")).toBe(`${AS_RESULT}${IMPORT("AsyncResult")}async ${head}
  const fileResult = asResult(await open(id));
  if (!fileResult.ok) return fileResult;
  const file = fileResult.value;
  return { ok: true as const, value: await file.size };
}
`);
});
