// Runs the text of an ES module in this process, with live imports. Node's own loader would keep every module
// for good. This reads only the kinds of `import` and `export` that generated programs and back ends write.

const AsyncFunction = (0, eval)("(async () => {}).constructor");

const IMPORT = /\bimport\s*(?:\*\s*as\s+(\w+)|\{([^}]*)\})\s*from\s*["']([^"']+)["']/g;
const DECLARED_EXPORT = /\bexport\s+(?=(?:const|let|var|(?:async\s+)?function)[\s*]+(\w+))/g;

/** @param sources The text of modules by their specifier. Any other module is loaded with `require`. */
async function runModule(code, globals, sources = {}) {
  const scope = Object.create(globals);
  const modules = {};
  for (const [, namespace, specifiers, from] of code.matchAll(IMPORT)) {
    const module = (modules[from] ??= sources[from]
      ? await runModule(sources[from], globals)
      : require(from));
    if (namespace) scope[namespace] = module;
    for (const [, name, local = name] of specifiers?.matchAll(/(\w+)(?:\s+as\s+(\w+))?/g) ?? []) {
      Object.defineProperty(scope, local, { get: () => module[name] });
    }
  }

  const names = [...code.matchAll(DECLARED_EXPORT)].map(([, name]) => name);
  const body = code
    .replace(IMPORT, "{}")
    .replace(DECLARED_EXPORT, "")
    .replace(/\bexport\s*\{\s*\}/, "")
    .replace(/\bexport\s+default\b/, () => (names.push("$default"), "const $default ="));
  const exports = names.map((name) => `get ${name}() { return ${name}; }`);
  // Only `with` makes a plain name read a getter.
  const text = `with ($scope) return async function () { "use strict"; {\n${body}\n;return { ${exports} }; } }();`;
  return new AsyncFunction("$scope", text)(scope);
}

module.exports = { runModule };
