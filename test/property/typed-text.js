// Typed text is checked and never run, so it has no effects to compare. This is what can be asked of it.
const ts = require("typescript");
const { typedText } = require("@pipe-adverbs/typed-text");

/** A program with no import may still await at its top level. */
const AS_MODULE = {
  languageVersion: ts.ScriptTarget.Latest,
  setExternalModuleIndicator: (file) => (file.externalModuleIndicator = true),
};

/** Throws unless the typed text parses, and holds each call of `log`, where TypeScript will check it. */
function checkTypedText(fileName, source) {
  const typed = typedText(fileName, source, { topicToken: "%" });
  if (!typed) return;
  if (typed.failure) throw new Error(typed.failure.message);
  const [error] = ts.createSourceFile(fileName, typed.text, AS_MODULE).parseDiagnostics;
  if (error) throw new Error(`The typed text does not parse: ${error.messageText}\n${typed.text}`);

  for (const { index: start } of source.matchAll(/\blog\(/g)) {
    const twin = typed.toTyped({ start, end: start + "log".length });
    if (twin && typed.text.slice(twin.start, twin.end) === "log" && typed.toSource(twin)?.start === start)
      continue;
    throw new Error(`The \`log\` at offset ${start} does not map to the typed text and back:\n${typed.text}`);
  }
}

module.exports = { checkTypedText };
