// Writes a module's `import` and `export` statements as CommonJS.
import type * as t from "@babel/types";
import { FreshNames, declaredBy } from "@pipe-adverbs/parser/meaning";
import type { Edit, NewLine } from "./edits";

type Request = t.ImportDeclaration | t.ExportAllDeclaration | t.ExportNamedDeclaration;

const nameOf = (node: t.Identifier | t.StringLiteral): string => ("name" in node ? node.name : node.value);

const member = (object: string, name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) ? `${object}.${name}` : `${object}[${JSON.stringify(name)}]`;

/** Node would hide the export from ES modules if it saw a plain `Object.defineProperty` with such a getter. */
const getter = (name: string, value: string): string =>
  `Object["defineProperty"](exports, ${JSON.stringify(name)}, { enumerable: true, get: () => ${value} });`;

export class Links {
  readonly edits: Edit[] = [];
  /** The variables that have become properties of a module, each with the code that reads it. */
  readonly properties = new Map<string, string>();
  /** The variables that nothing may assign to: the imports, and those whose value is exported only once. */
  readonly constants = new Set<string>();
  /** False if the module has an export that is not provided for here. */
  isComplete = true;

  private readonly exported: string[] = [];
  /** A function is exported before any import runs, for the sake of a circle of imports. */
  private readonly hoisted: string[] = [];
  private readonly requires: NewLine[] = [];
  private readonly declarations = new Map<string, t.Node>();
  private names?: FreshNames;

  constructor(private readonly program: t.Program) {
    for (const node of program.body) {
      for (const name of declaredBy(node)) this.declarations.set(name, node);
      if ("source" in node && node.source) this.request(node as Request);
    }
    for (const node of program.body) {
      if (node.type === "ExportDefaultDeclaration") this.exportDefault(node);
      else if (node.type === "ExportNamedDeclaration" && !node.source) this.exportNamed(node);
    }
  }

  /** What must run before the module's own code. */
  get header(): NewLine[] {
    const empty = this.exported.map((name) => `${member("exports", name)} = void 0;`);
    const mark = `Object.defineProperty(exports, "__esModule", { value: true });`;
    return [{ text: [mark, ...empty, ...this.hoisted].join(" ") }, ...this.requires];
  }

  private request(node: Request): void {
    const call = `require(${JSON.stringify(node.source!.value)})`;
    this.replace(node, node.end!, "");
    const add = (text: string) => this.requires.push({ text, origin: node.loc!.start });
    if (node.type === "ExportAllDeclaration") return void add(`__exportStar(${call}, exports);`);

    // Only an error message shows these names, as in "_config.load is not a function".
    const base = `_${/(\w*)(\.\w+)?$/.exec(node.source!.value)![1]}`;
    const declare = (value: string): string => {
      this.names ??= new FreshNames(this.program);
      const name = this.names.claim(this.names.numbered(base));
      add(`const ${name} = ${value};`);
      return name;
    };
    const module = declare(call);
    const read = (name: string): string =>
      member(name === "default" ? declare(`__importDefault(${module})`) : module, name);

    for (const specifier of node.specifiers) {
      if (specifier.type === "ImportNamespaceSpecifier") {
        add(`const ${specifier.local.name} = __importStar(${module});`);
      } else if (specifier.type === "ExportNamespaceSpecifier") {
        add(this.exporting(nameOf(specifier.exported), `__importStar(${module})`));
      } else if (specifier.type === "ExportSpecifier") {
        this.exported.push(nameOf(specifier.exported));
        add(getter(nameOf(specifier.exported), read(nameOf(specifier.local))));
      } else if (specifier.type !== "ExportDefaultSpecifier") {
        const imported = "imported" in specifier ? nameOf(specifier.imported) : "default";
        this.properties.set(specifier.local.name, read(imported));
        this.constants.add(specifier.local.name);
      }
    }
  }

  private exportDefault(node: t.ExportDefaultDeclaration): void {
    const [name] = declaredBy(node);
    const { type, start, extra } = node.declaration;
    // A function or a class with no name would need one.
    if (!name && type.endsWith("Declaration")) this.isComplete = false;
    this.replace(node, (extra?.parenStart as number) ?? start, name ? "" : "exports.default = ");
    if (name) this.exportVariable(name, "default");
  }

  private exportNamed(node: t.ExportNamedDeclaration): void {
    const { declaration, specifiers } = node;
    this.replace(node, declaration?.start ?? node.end!, "");
    for (const { local, exported } of specifiers as t.ExportSpecifier[])
      this.exportVariable(local.name, nameOf(exported));
    if (!declaration) return;

    const [name] = declaredBy(declaration);
    if (declaration.type !== "VariableDeclaration") return this.exportVariable(name, name);
    // All code reads and writes the property, so the variable itself only names a function that it holds.
    const [{ id }, ...others] = declaration.declarations;
    if (id.type !== "Identifier" || others.length > 0 || declaration.kind === "var") this.isComplete = false;
    this.append(node, this.exporting(name, name));
    this.properties.set(name, member("exports", name));
  }

  private exportVariable(local: string, name: string): void {
    const statement = this.declarations.get(local);
    const declaration = (statement && "declaration" in statement && statement.declaration) || statement;
    this.constants.add(local);
    if (!declaration || ("kind" in declaration && declaration.kind === "var")) {
      this.isComplete = false;
    } else if (declaration.type === "FunctionDeclaration") {
      this.hoisted.push(this.exporting(name, local));
    } else if (declaration.type !== "ImportDeclaration") {
      this.append(declaration, this.exporting(name, local));
    } else {
      const isNamed = declaration.specifiers.some((each) => "imported" in each && each.local.name === local);
      const value = this.properties.get(local) ?? local;
      const assignment = this.exporting(name, value);
      const index = this.requires.findLastIndex(({ origin }) => origin === declaration.loc!.start);
      this.requires.splice(index + 1, 0, { text: isNamed ? getter(name, value) : assignment });
    }
  }

  private exporting(name: string, value: string): string {
    this.exported.push(name);
    return `${member("exports", name)} = ${value};`;
  }

  /** Replaces `node` from its start up to the offset `end`. */
  private replace(node: t.Node, end: number, text: string): void {
    this.edits.push({ at: node.loc!.start, length: end - node.start!, text });
  }

  private append(node: t.Node, statement: string): void {
    this.edits.push({ at: node.loc!.end, length: 0, text: ` ${statement}` });
  }
}
