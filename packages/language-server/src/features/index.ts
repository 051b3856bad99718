// Every request that we answer. Each feature moves its request to the typed text, and the answer back.
import type * as lsp from "vscode-languageserver-protocol";
import { colourFeatures } from "./colours";
import { completionFeatures } from "./completions";
import type { Features } from "./context";
import { diagnosticFeatures } from "./diagnostics";
import { fixFeatures } from "./fixes";
import { hintFeatures } from "./hints";
import { navigationFeatures } from "./navigation";
import { renameFeatures } from "./rename";
import { syntaxFeatures } from "./syntax";

const features: Features = {
  ...colourFeatures,
  ...completionFeatures,
  ...diagnosticFeatures,
  ...fixFeatures,
  ...hintFeatures,
  ...navigationFeatures,
  ...renameFeatures,
  ...syntaxFeatures,

  // The VS Code extension asks this before it shows a file compiled.
  async "pipeAdverbs/settings"({ uri }: lsp.TextDocumentIdentifier, context) {
    const script = context.scriptAt(uri);
    return script ? context.settingsOf(script) : null;
  },
};

export const FEATURES = new Map(Object.entries(features));
