// Random blocks, as plain data. A few names are declared again and again, so that scopes matter.
const fc = require("fast-check");

const NAMES = ["a", "b", "value", "context", "aResult"];
/** No `const` in a block has this name, so a `var` may take it anywhere. */
const VAR_NAME = "value2";

const node = (kind, fields = {}) =>
  fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const name = fc.constantFrom(...NAMES);

/**
 * Lists of statements whose names are still to be resolved.
 * @param operations Those of `await`, `return` and `yield` that the blocks may use.
 * @param meaning "calls" for any modifier, "function" for one that the compiler knows to be function-like,
 *   and "both" for blocks that calls can express and that a function can too.
 */
function drafts(operations, meaning = "calls") {
  const mayAwait = operations.includes("await");
  const { list } = fc.letrec((tie) => {
    const [value, list, statement] = ["value", "list", "statement"].map(tie);
    const nested = { maxDepth: 3, depthIdentifier: "block" };
    const bindings = fc.array(fc.record({ name, value, isPattern: fc.boolean() }), {
      minLength: 1,
      maxLength: 2,
    });
    const loopBindings = meaning === "calls" ? bindings : bindings.map(([first]) => [first]);
    const branch = fc.oneof(list, list, statement);
    const simple = {
      always: [
        node("log", { value }),
        node("declare", { name, value }),
        node("bind", { bindings }),
        node("do", { value }),
      ],
      await: [node("await", { value }), node("awaitInto", { name, value }), node("awaitAssign", { value })],
      return: [node("return", { value }), node("return", { value }), node("returnFrom", { value })],
      yield: [node("yield", { value }), node("yieldFrom", { value })],
    };
    const leaves = ["always", ...operations].flatMap((group) => simple[group]);
    if (operations.includes("await") && operations.includes("return"))
      leaves.push(node("returnAwait", { value }));
    const forms = ["for", "forIn", "doWhile", ...(mayAwait ? ["forAwait"] : [])];
    const onlyInFunction = (...arbitraries) => (meaning === "function" ? arbitraries : []);
    const jump = node("jump", { choice: fc.nat(9) });
    leaves.push(...onlyInFunction(jump, node("var", { value, isBound: fc.boolean() })));
    const exit = fc.oneof(node("throw", { value }), ...(operations.includes("return") ? simple.return : []));
    const exitBranch = fc.oneof(
      exit,
      fc.tuple(list, exit).map(([start, end]) => [...start, end]),
    );

    return {
      list: fc.array(statement, { maxLength: 4, depthIdentifier: "block" }),
      statement: fc.oneof(
        nested,
        { arbitrary: fc.oneof(...leaves), weight: 7 },
        node("if", { value, consequent: branch, alternate: fc.option(branch, { freq: 2 }) }),
        node("if", { value, consequent: exitBranch, alternate: fc.option(branch, { freq: 3 }) }),
        node("if", { value, consequent: branch, alternate: exitBranch }),
        node("braces", { body: list }),
        node("for", { bindings: loopBindings, body: branch }),
        node("while", { body: branch }),
        node("try", { body: list, handler: fc.option(list, { freq: 3 }), hasFinally: fc.boolean() }),
        ...onlyInFunction(
          node("loop", { form: fc.constantFrom(...forms), body: branch }),
          node("forBind", { bindings, body: branch }),
          node("switch", { value, consequent: branch, body: list }),
          node("labelled", { body: branch }),
          node("if", { value, consequent: jump, alternate: fc.option(branch, { freq: 3 }) }),
          node("try", { body: list, handler: fc.option(list, { freq: 3 }), finalizer: list }),
        ),
      ),
      value: fc.oneof(
        nested,
        { arbitrary: node("name", { choice: fc.nat(9) }), weight: 6 },
        { arbitrary: node("number", { number: fc.nat(20) }), weight: 4 },
        node("pipe", { input: value, adverb: fc.constantFrom("", "@maybe") }),
        // Only a function can await an inner block in an expression, so that the two never run side by side.
        ...(meaning === "both" && mayAwait
          ? []
          : [node("block", { body: list, isAwaited: fc.constant(mayAwait && meaning === "function") })]),
        ...(mayAwait
          ? onlyInFunction(node("awaited", { input: value }), node("awaitingPipe", { input: value }))
          : []),
      ),
    };
  });
  return fc.tuple(list, list).map(([start, end]) => [...start, ...end]);
}

const resolve = (draft) => resolveList(draft, [...NAMES, VAR_NAME], { count: 0 });

const declarers = (statement) =>
  statement.kind === "bind" ? statement.bindings : "name" in statement ? [statement] : [];

/** Makes a list valid: it declares no name twice, and uses none before declaring it. */
function resolveList(list, outer, ids, jumps = []) {
  const statements = list.map((statement) => structuredClone(statement));
  const own = renameRepeats(statements.flatMap(declarers), ids);
  const visible = outer.filter((each) => !own.includes(each));
  return statements.map((statement) => {
    const resolved = resolveStatement(statement, [...visible], ids, jumps);
    visible.push(...declarers(statement).map((each) => each.name));
    return resolved;
  });
}

function renameRepeats(bindings, ids) {
  const names = [];
  for (const binding of bindings) {
    if (names.includes(binding.name)) binding.name = `name${++ids.count}`;
    names.push(binding.name);
  }
  return names;
}

const LOOPS = ["for", "while", "loop", "forBind"];

/** The `break` and `continue` statements that are valid inside `statement`, besides those around it. */
function jumpsInside({ kind, body }, id) {
  if (LOOPS.includes(kind)) return ["break", "continue"];
  if (kind !== "labelled") return kind === "switch" ? ["break"] : [];
  return [`break label${id}`, ...(LOOPS.includes(body.kind) ? [`continue label${id}`] : [])];
}

function resolveStatement(statement, visible, ids, jumps) {
  const own = LOOPS.includes(statement.kind) ? renameRepeats(statement.bindings ?? [], ids) : [];
  // The cases of a `switch` share one scope.
  const inLastCase =
    statement.kind === "switch" ? statement.body.flatMap(declarers).map(({ name }) => name) : [];
  const forInputs = visible.filter((each) => ![...own, ...inLastCase].includes(each));
  const resolved = { ...statement, id: ++ids.count };
  if (statement.kind === "jump") resolved.text = jumps[statement.choice % jumps.length] ?? "log(0, 0)";
  if (statement.value) resolved.value = resolveValue(statement.value, visible, ids);
  for (const binding of statement.bindings ?? []) binding.value = resolveValue(binding.value, forInputs, ids);

  for (const key of ["consequent", "alternate", "body", "handler", "finalizer"]) {
    const part = statement[key];
    if (!part) continue;
    const inside = [...forInputs, ...own, ...(key === "handler" ? ["error"] : [])];
    const list = resolveList([part].flat(), inside, ids, [...jumps, ...jumpsInside(statement, resolved.id)]);
    // Only braces can hold a declaration, and they keep an `else` from the wrong `if`.
    const isBare =
      !Array.isArray(part) &&
      declarers(part).length === 0 &&
      (key === "alternate" || statement.kind === "labelled" || !hasBranch(part));
    resolved[key] = isBare ? list[0] : { kind: "braces", body: list };
    if (key === "body" && ["braces", "switch"].includes(statement.kind)) resolved.body = list;
  }
  return resolved;
}

const hasBranch = ({ kind }) => ["if", "labelled", ...LOOPS].includes(kind);

function resolveValue(value, visible, ids) {
  switch (value.kind) {
    case "name":
      return visible.length > 0
        ? { kind: "name", name: visible[value.choice % visible.length] }
        : { kind: "number", number: 0 };
    case "pipe":
    case "awaited":
    case "awaitingPipe":
      return { ...value, input: resolveValue(value.input, visible, ids) };
    case "block":
      return { ...value, body: resolveList(value.body, visible, ids) };
    default:
      return value;
  }
}

module.exports = { NAMES, VAR_NAME, drafts, resolve };
