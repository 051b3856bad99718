// How compiled code reaches the runtime.
import * as t from "@babel/types";
import {
  ADVERB_OBJECT,
  RUNTIME_PACKAGES,
  type FreshNames,
  type Settings,
} from "@pipe-adverbs/parser/meaning";
import { dot } from "../nodes";

/** The exports of the runtime's `internal` entry that steps call. */
type Helper =
  | "addend"
  | "applyAdverb"
  | "fusedEach"
  | "globalAdverb"
  | "pausableStep"
  | "pause"
  | "roomFor"
  | "spreadable"
  | "start"
  | "startAsyncLoop"
  | "startLoop"
  | "trimmed";

export class Runtime {
  /** By module, the local name of each import. */
  private readonly imports = new Map<string, Map<string, string>>();

  /** How many times code has referred to an import. */
  uses = 0;
  /** If set, it writes the expression that loads a module, in place of `import` or `require`. */
  load: ((source: t.StringLiteral) => t.Expression) | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly names: FreshNames,
    private readonly options: { isInJestMock?: boolean } = {},
  ) {}

  /** Makes `local` mean the runtime's `Adverb`. Gives the name to use. */
  provideAdverb(local: string): string {
    const { runtime, runtimeModule } = this.settings;
    return runtime === "import" ? this.import(runtimeModule, ADVERB_OBJECT, local).name : ADVERB_OBJECT;
  }

  builtIn(name: string): t.Expression {
    const { runtime, runtimeModule } = this.settings;
    return runtime === "import" ? this.import(runtimeModule, name) : dot(this.adverbObject(), name);
  }

  call(helper: Helper, args: t.CallExpression["arguments"]): t.CallExpression {
    return t.callExpression(this.helper(helper), args);
  }

  helper(helper: string): t.Expression {
    const { runtime, runtimeModule } = this.settings;
    const hasEntry = runtime === "import" && RUNTIME_PACKAGES.includes(runtimeModule);
    // A module that only re-exports the runtime has no such entry.
    return hasEntry
      ? this.import(`${runtimeModule}/internal`, helper)
      : dot(dot(this.adverbObject(), "_internal"), helper);
  }

  declarations(form: "import" | "require"): t.Statement[] {
    return [...this.imports].map(([module, locals]) => {
      const source = t.stringLiteral(module);
      const names = [...locals].map(([local, name]) => [t.identifier(local), t.identifier(name)]);
      if (form === "import" && !this.load) {
        return t.importDeclaration(
          names.map(([local, name]) => t.importSpecifier(local, name)),
          source,
        );
      }
      const pattern = t.objectPattern(
        names.map(([local, name]) => t.objectProperty(name, local, false, local.name === name.name)),
      );
      const value = this.load?.(source) ?? t.callExpression(t.identifier("require"), [source]);
      return t.variableDeclaration("var", [t.variableDeclarator(pattern, value)]);
    });
  }

  private adverbObject(): t.Expression {
    const { settings, names } = this;
    if (settings.runtime === "import") return this.import(settings.runtimeModule, ADVERB_OBJECT);
    // Jest refuses a factory that uses a global which it does not know.
    return names.isTaken(ADVERB_OBJECT) || this.options.isInJestMock
      ? dot(t.identifier("globalThis"), ADVERB_OBJECT)
      : t.identifier(ADVERB_OBJECT);
  }

  private import(module: string, name: string, local = this.names.like(name)): t.Identifier {
    this.uses++;
    this.imports.set(module, (this.imports.get(module) ?? new Map<string, string>()).set(local, name));
    return t.identifier(local);
  }
}
