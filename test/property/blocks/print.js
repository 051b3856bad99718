// The source text of a generated block.
const { NAMES } = require("./programs");

function print(list, modifier) {
  const block = (body) => `in @${modifier} {\n${body.map(statement).join("\n")}\n}`;
  const target = ({ name, isPattern }) => (isPattern ? `{ valueOf: ${name} }` : name);

  function value(node) {
    switch (node.kind) {
      case "name":
        return node.name;
      case "number":
        return String(node.number);
      case "pipe":
        return `(${value(node.input)} |${node.adverb}> log("step", %))`;
      case "block":
        return `finish(${block(node.body)})`;
    }
  }

  function statement(node) {
    const given = node.value && `log(${node.id}, ${value(node.value)})`;
    const bindings = (operator, source) =>
      node.bindings
        .map(
          (binding) =>
            `${target(binding)} ${operator} ${source}(${value(binding.value)}, ${binding.isPattern})`,
        )
        .join(" and ");
    switch (node.kind) {
      case "log":
        return `${given};`;
      case "declare":
        return `const ${node.name} = ${given};`;
      case "bind":
        return `const ${bindings("=*", "input")};`;
      case "do":
        return `do* input(${given});`;
      case "await":
        return `await soon(${given});`;
      case "awaitInto":
        return `const ${node.name} = await soon(${given});`;
      case "awaitAssign":
        return `slot().value = await soon(${given});`;
      case "returnAwait":
        return `return await soon(${given});`;
      case "return":
      case "yield":
      case "throw":
        return `${node.kind} ${given};`;
      case "returnFrom":
        return `return* result(${given});`;
      case "yieldFrom":
        return `yield* result(${given});`;
      case "if":
        return `if (isEven(${given})) ${statement(node.consequent)}${node.alternate ? ` else ${statement(node.alternate)}` : ""}`;
      case "braces":
        return `{\n${node.body.map(statement).join("\n")}\n}`;
      case "for":
        return `for (const ${bindings("of", "items")}) ${statement(node.body)}`;
      case "while":
        return `while (goesOn(${node.id})) ${statement(node.body)}`;
      case "try": {
        const handler = node.handler ? ` catch (error) ${statement(node.handler)}` : "";
        const cleanUp = node.hasFinally || !node.handler ? ` finally { log(${node.id}, "finally"); }` : "";
        return `try ${statement(node.body)}${handler}${cleanUp}`;
      }
    }
  }

  return `const ${NAMES.map((name) => `${name} = "outer ${name}"`).join(", ")};\nexport const main = () => ${block(list)};`;
}

module.exports = { print };
