// Keeps the scripts in step with the editor and the disk.
import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, isAbsolute, resolve } from "node:path";
import { isScriptFile } from "@pipe-adverbs/parser/meaning";
import { readTsconfig } from "@pipe-adverbs/disk/tsconfig";
import { mayHoldPipes } from "@pipe-adverbs/parser/meaning";
import * as lsp from "vscode-languageserver-protocol";
import { Folders } from "./folders";
import { readText, type Draft } from "./script";
import type { Scripts } from "./scripts";
import type { TypeScriptServer } from "./typescript-server";
import { pathOf, uriOf } from "./uris";

/** A config may extend a file of any name. */
const MAY_BE_CONFIG = /\.(json|babelrc)$/;
const SPECIFIER = /\b(from|import|require)[\s(]*["'][^"']*/g;

export class Workspace {
  private readonly folders = new Folders((path, type) => this.noteChange({ uri: uriOf(path), type }));
  /** The configs of the files that the editor has opened. */
  private readonly configs = new Set<string>();
  private readonly savedSpecifiers = new Map<string, string>();
  private readonly changes: lsp.FileEvent[] = [];

  /** `onChange` tells that there is something to `catchUp` with. */
  constructor(
    private readonly scripts: Scripts,
    private readonly typescript: TypeScriptServer,
    private readonly onChange: () => void,
  ) {}

  addRoots(roots: string[]): Promise<void> {
    return this.read(roots.flatMap((root) => this.folders.add(resolve(root), true)).map(uriOf));
  }

  async open({ uri, text, languageId, version }: lsp.TextDocumentItem): Promise<void> {
    await this.scripts.update([{ uri, text, opened: { languageId, version } }]);
    const path = pathOf(uri);
    if (!path || !mayHoldPipes(path)) return;
    await this.read(this.folders.add(dirname(path), false).map(uriOf));
    const config = await this.typescript.configOf(uri);
    if (!config || this.configs.has(config)) return;
    this.configs.add(config);
    await this.addFoldersOf(config);
  }

  async change({
    textDocument: { uri, version },
    contentChanges,
  }: lsp.DidChangeTextDocumentParams): Promise<void> {
    const { source, opened } = this.scripts.get(uri) ?? {};
    if (!source || !opened) return;
    await this.scripts.update([
      { uri, text: source.textAfter(contentChanges), opened: { ...opened, version } },
    ]);
  }

  /** The saved text may import from a folder that we do not know yet. Nothing waits for the search. */
  async save(uri: string): Promise<void> {
    const specifiers = this.scripts.get(uri)?.text.match(SPECIFIER)?.join();
    if (!specifiers || specifiers === this.savedSpecifiers.get(uri)) return;
    this.savedSpecifiers.set(uri, specifiers);
    const config = await this.typescript.configOf(uri);
    if (config) void this.addFoldersOf(config);
  }

  async close(uri: string): Promise<void> {
    const text = readText(uri);
    if (text === undefined) this.scripts.remove(uri);
    else await this.scripts.update([{ uri, text }]);
  }

  /** Takes a change that the editor saw. */
  takeChange(change: lsp.FileEvent): void {
    const path = pathOf(change.uri);
    if (path) this.folders.check(path);
    this.noteChange(change);
  }

  /** Takes in the changes on disk since the last call. */
  async catchUp(): Promise<void> {
    const changes = this.changes.splice(0);
    if (changes.length === 0) return;
    await this.typescript.connection.sendNotification("workspace/didChangeWatchedFiles", { changes });
    const uris = [...new Set(changes.map(({ uri }) => uri))];
    await this.read(uris);
    if (!uris.some((uri) => MAY_BE_CONFIG.test(uri))) return;
    await this.scripts.updateSettings();
    for (const config of this.configs) {
      if (readTsconfig(config).files.some((file) => uris.includes(uriOf(file))))
        void this.addFoldersOf(config);
    }
  }

  private noteChange(change: lsp.FileEvent): void {
    // A log that grows must not keep the editor asking.
    const { uri, type } = change;
    if (type === lsp.FileChangeType.Changed && !isScriptFile(uri) && !MAY_BE_CONFIG.test(uri)) return;
    this.changes.push(change);
    this.onChange();
  }

  /** Reads files from disk, but for those whose text comes from the editor. */
  private read(uris: string[]): Promise<void> {
    const drafts = uris.filter(mayHoldPipes).flatMap((uri): Draft[] => {
      const known = this.scripts.get(uri);
      if (known?.opened) return [];
      const text = readText(uri);
      if (text === undefined) this.scripts.remove(uri);
      return text === undefined || text === known?.text ? [] : [{ uri, text }];
    });
    return this.scripts.update(drafts);
  }

  /** A project may reach beyond the editor's folders: by an import, a link in node_modules or a reference. */
  private async addFoldersOf(config: string): Promise<void> {
    const configs = new Set([resolve(config)]);
    for (const each of configs) for (const reference of readTsconfig(each).references) configs.add(reference);
    for (const each of configs) {
      const files = (await this.filesOf(each)).filter(mayHoldPipes);
      const folders = new Set([each, ...files].map((file) => dirname(resolve(file))));
      for (const file of [...folders].flatMap((folder) => this.folders.add(folder, false))) {
        if (mayHoldPipes(file)) this.noteChange({ uri: uriOf(file), type: lsp.FileChangeType.Changed });
      }
    }
  }

  /** The compiler lists the files even of a project with errors, such as those that pipes draw from it. */
  private filesOf(config: string): Promise<string[]> {
    const args = ["--project", config, "--listFilesOnly", "--pretty", "false"];
    return new Promise((done) =>
      execFile(this.typescript.compiler, args, { maxBuffer: Infinity, windowsHide: true }, (_, output) =>
        done(output.split(/\r?\n/).filter((line) => isAbsolute(line) && existsSync(line))),
      ),
    );
  }
}
