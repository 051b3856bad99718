// The source text of a generated block.
const { NAMES, VAR_NAME } = require("./programs");

/** How our syntax is written. functions.js has another way, in plain JavaScript. */
const asBlock = (modifier) => ({
  block: (statements) => `in @${modifier} {\n${statements}\n}`,
  bind: (pairs) => pairs.map((pair) => pair.join(" =* ")).join(" and "),
  do: (input) => `do* ${input};`,
  return: (value) => `return ${value};`,
  returnFrom: (input) => `return* ${input};`,
  awaitAssign: (target, input) => `${target} = await ${input};`,
  pipe: (input, adverb, body) => `(${input} |${adverb}> ${body})`,
  prelude: "",
});

const LOOPS = {
  for: (id, body) => `for (let round = 0; goesOn(${id}); log(${id}, ++round)) ${body}`,
  forIn: (id, body) => `for (const key in { first: ${id}, second: 0 }) ${body}`,
  doWhile: (id, body) => `do ${body} while (goesOn(${id}));`,
  forAwait: (id, body) => `for await (const item of asyncItems(${id})) ${body}`,
};

function print(list, write) {
  const lines = (body) => body.map(statement).join("\n");
  const target = ({ name, isPattern }) => (isPattern ? `{ valueOf: ${name} }` : name);

  function value(node) {
    switch (node.kind) {
      case "name":
        return node.name;
      case "number":
        return String(node.number);
      case "pipe":
        return write.pipe(value(node.input), node.adverb, 'log("step", %)');
      case "awaitingPipe":
        return write.pipe(value(node.input), "@maybe", "await soon(%)");
      case "awaited":
        return `await soon(${value(node.input)})`;
      case "block":
        return node.isAwaited
          ? `await ${write.block(lines(node.body))}`
          : `finish(${write.block(lines(node.body))})`;
    }
  }

  function statement(node) {
    const given = node.value && `log(${node.id}, ${value(node.value)})`;
    const pairs = (source) =>
      node.bindings.map((binding) => [
        target(binding),
        `${source}(${value(binding.value)}, ${binding.isPattern})`,
      ]);
    switch (node.kind) {
      case "log":
        return `${given};`;
      case "declare":
        return `const ${node.name} = ${given};`;
      case "var":
        return `var ${node.isBound ? write.bind([[VAR_NAME, `input(${given})`]]) : `${VAR_NAME} = ${given}`};`;
      case "bind":
        return `const ${write.bind(pairs("input"))};`;
      case "do":
        return write.do(`input(${given})`);
      case "await":
        return `await soon(${given});`;
      case "awaitInto":
        return `const ${node.name} = await soon(${given});`;
      case "awaitAssign":
        return write.awaitAssign("slot().value", `soon(${given})`);
      case "returnAwait":
        return write.return(`await soon(${given})`);
      case "return":
        return write.return(given);
      case "yield":
      case "throw":
        return `${node.kind} ${given};`;
      case "returnFrom":
        return write.returnFrom(`result(${given})`);
      case "yieldFrom":
        return `yield* result(${given});`;
      case "jump":
        return `${node.text};`;
      case "if":
        return `if (isEven(${given})) ${statement(node.consequent)}${node.alternate ? ` else ${statement(node.alternate)}` : ""}`;
      case "switch":
        return `switch (isEven(${given})) {\ncase true: ${statement(node.consequent)}\ndefault:\n${lines(node.body)}\n}`;
      case "braces":
        return `{\n${lines(node.body)}\n}`;
      case "labelled":
        return `label${node.id}: ${statement(node.body)}`;
      case "for": {
        const head = pairs("items").map((pair) => pair.join(" of "));
        return `for (const ${head.join(" and ")}) ${statement(node.body)}`;
      }
      case "forBind":
        return `for (let ${write.bind(pairs("input"))}; goesOn(${node.id}); ) ${statement(node.body)}`;
      case "while":
        return `while (goesOn(${node.id})) ${statement(node.body)}`;
      case "loop":
        return LOOPS[node.form](node.id, statement(node.body));
      case "try": {
        const handler = node.handler ? ` catch (error) ${statement(node.handler)}` : "";
        const plain = node.hasFinally || !node.handler ? `{ log(${node.id}, "finally"); }` : "";
        const cleanUp = node.finalizer ? statement(node.finalizer) : plain;
        return `try ${statement(node.body)}${handler}${cleanUp && ` finally ${cleanUp}`}`;
      }
    }
  }

  const outer = [...NAMES, VAR_NAME].map((name) => `${name} = "outer ${name}"`);
  return `${write.prelude}const ${outer.join(", ")};\nexport const main = () => ${write.block(lines(list))};`;
}

module.exports = { asBlock, print };
