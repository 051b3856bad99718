// Runs a generated block as docs/context-blocks.md says. It shares no code with the compiler.
const { NAMES, VAR_NAME } = require("./programs");

const PLAIN = ["log", "declare", "throw"];
const COMPOUND = ["if", "braces", "for", "while", "try"];

const listOf = (node) => (!node ? [] : node.kind === "braces" ? node.body : [node]);

function holdsOperation(node) {
  if (!COMPOUND.includes(node.kind)) return !PLAIN.includes(node.kind);
  const parts = [node.consequent, node.alternate, node.body, node.handler].flat().filter(Boolean);
  return node.bindings?.length > 1 || parts.some(holdsOperation);
}

function exits(node) {
  if (!node) return false;
  if (node.kind === "braces") return exits(node.body.at(-1));
  if (node.kind === "if") return exits(node.consequent) && exits(node.alternate);
  if (node.kind === "try") return exits(node.body) && (!node.handler || exits(node.handler));
  return node.kind === "throw" || node.kind.startsWith("return");
}

function interpret(program, m, world) {
  const { log, soon, result, isEven, goesOn } = world;
  const later = (body) => (m.delay ? m.delay(body) : body());
  const given = (node, scope) => log(node.id, value(node.value, scope));
  const inputs = (node, source, scope) =>
    node.bindings.map((each) => source(value(each.value, scope), each.isPattern));

  function bind(node, values, scope) {
    const bound = node.bindings.map(({ name, isPattern }, index) => [
      name,
      isPattern ? values[index].valueOf : values[index],
    ]);
    return { ...scope, ...Object.fromEntries(bound) };
  }

  function block(list, scope) {
    const context = later(() => statements(list, scope));
    return m.run ? m.run(context) : context;
  }

  function value(node, scope) {
    if (node.kind === "name") return scope[node.name];
    if (node.kind === "number") return node.number;
    if (node.kind === "block") return world.finish(block(node.body, scope));
    const input = value(node.input, scope);
    return node.adverb && (input === null || input === undefined) ? input : log("step", input);
  }

  function handOver(method, node, source, scope, body) {
    const values = inputs(node, source, scope);
    if (values.length === 1) return m[method](values[0], (only) => body(bind(node, [only], scope)));
    return m[method](m.all(...values), ([first, second]) => body(bind(node, [first, second], scope)));
  }

  /** @param after What follows the list, if it is a branch of an early exit. */
  function statements([node, ...following], scope, after) {
    if (!node) return after ? after() : m.zero();
    const rest = (inner = scope) => statements(following, inner, after);
    const isLast = following.length === 0 && !after;
    const joined = (first) =>
      isLast
        ? first
        : m.combine(
            first,
            later(() => rest()),
          );
    const awaiting = (body) => m.await(soon(given(node, scope)), body);
    if (!holdsOperation(node)) return rest(plain(node, scope));

    switch (node.kind) {
      case "bind":
        return handOver("applyFrom", node, world.input, scope, rest);
      case "do":
        return m.applyFrom(world.input(given(node, scope)), () => rest());
      case "await":
        return awaiting(() => rest());
      case "awaitInto":
        return awaiting((awaited) => rest({ ...scope, [node.name]: awaited }));
      case "awaitAssign":
        return awaiting((awaited) => ((world.slot().value = awaited), rest()));
      case "returnAwait":
        return awaiting((awaited) => joined(m.return(awaited)));
    }
    if (node.kind !== "if" || isLast || exits(node.consequent) === exits(node.alternate)) {
      return joined(context(node, scope));
    }
    const branch = isEven(given(node, scope)) ? node.consequent : node.alternate;
    return statements(listOf(branch), scope, exits(branch) ? undefined : () => rest());
  }

  function context(node, scope) {
    const run = (part, inner = scope) => statements(listOf(part), inner);
    switch (node.kind) {
      case "return":
      case "yield":
        return m[node.kind](given(node, scope));
      case "returnFrom":
      case "yieldFrom":
        return m[node.kind](result(given(node, scope)));
      case "if":
        return run(isEven(given(node, scope)) ? node.consequent : node.alternate);
      case "braces":
        return run(node);
      case "for":
        return handOver("for", node, world.items, scope, (inner) => run(node.body, inner));
      case "while":
        return m.while(
          () => goesOn(node.id),
          m.delay(() => run(node.body)),
        );
      case "try": {
        const body = () => run(node.body);
        const caught = () => m.tryCatch(m.delay(body), (error) => run(node.handler, { ...scope, error }));
        if (node.handler && !node.hasFinally) return caught();
        return m.tryFinally(m.delay(node.handler ? caught : body), () => void log(node.id, "finally"));
      }
    }
  }

  /** Gives the scope of the next statement. */
  function plain(node, scope) {
    const run = (part, inner = scope) => listOf(part).reduce((current, each) => plain(each, current), inner);
    switch (node.kind) {
      case "declare":
        return { ...scope, [node.name]: given(node, scope) };
      case "throw":
        throw given(node, scope);
      case "log":
        given(node, scope);
        break;
      case "if":
        run(isEven(given(node, scope)) ? node.consequent : node.alternate);
        break;
      case "braces":
        run(node);
        break;
      case "for":
        for (const item of inputs(node, world.items, scope)[0]) run(node.body, bind(node, [item], scope));
        break;
      case "while":
        while (goesOn(node.id)) run(node.body);
        break;
      case "try":
        try {
          run(node.body);
        } catch (error) {
          if (!node.handler) throw error;
          run(node.handler, { ...scope, error });
        } finally {
          if (node.hasFinally || !node.handler) log(node.id, "finally");
        }
    }
    return scope;
  }

  return () =>
    block(program, Object.fromEntries([...NAMES, VAR_NAME].map((name) => [name, `outer ${name}`])));
}

module.exports = { interpret };
