// The files that are open in TypeScript's server. It reads any other file from disk, so besides those
// that the editor has open, each file with pipes stays open there, as its typed text.
import { existsSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { editorSettings, nearestTsconfig } from "@pipe-adverbs/typescript-common/editor-settings";
import type { ProjectSettings } from "@pipe-adverbs/typescript-common/settings";
import { readJson } from "@pipe-adverbs/disk/json";
import { readTsconfig } from "@pipe-adverbs/disk/tsconfig";
import { createScript, DEFAULT_SETTINGS, languageOf, type Draft, type Script } from "./script";
import type { TypeScriptServer } from "./typescript-server";
import { keyOf, pathOf } from "./uris";

const CONFIGS = { exists: existsSync, readJson };

export class Scripts {
  /** Grows with each change of a script. */
  revision = 0;
  private readonly byKey = new Map<string, Script>();
  private lastVersion = 0;

  constructor(private readonly typescript: TypeScriptServer) {}

  get(uri: string): Script | undefined {
    return this.byKey.get(keyOf(uri));
  }

  all(): Script[] {
    return [...this.byKey.values()];
  }

  /** Finds the scripts as they are now, whatever changes later. */
  frozen(): (uri: string) => Script | undefined {
    const copy = new Map(this.byKey);
    return (uri) => copy.get(keyOf(uri));
  }

  /** Takes the new texts of files. */
  async update(drafts: Draft[]): Promise<void> {
    const scripts = drafts.map((draft) => createScript(draft, this.get(draft.uri)?.settings));
    const kept = scripts.filter(({ typed, opened }) => typed || opened);
    for (const { uri, typed, opened } of scripts) if (!typed && !opened) this.remove(uri);
    // TypeScript builds its program anew for each file that opens with other text than it has on disk,
    // but only once for any number of changes. So all open as they are, and then all change.
    for (const script of kept) if (!this.get(script.uri)) this.open(script);
    const settled = await Promise.all(
      kept.map((script) => (script.typed && !script.settings ? this.withSettings(script) : script)),
    );
    for (const script of settled) this.set(script);
  }

  /** For when a config has changed. */
  async updateSettings(): Promise<void> {
    const scripts = this.all().filter(({ settings }) => settings);
    for (const script of await Promise.all(scripts.map((each) => this.withSettings(each)))) this.set(script);
  }

  remove(uri: string): void {
    const script = this.get(uri);
    if (!script) return;
    this.byKey.delete(keyOf(uri));
    this.revision++;
    this.notify("didClose", { textDocument: { uri: script.uri } });
  }

  /** Lets TypeScript read `text` for the requests that `send` makes at once. It takes its messages in order. */
  withText<Answer>(script: Script, text: string, send: () => Answer): Answer {
    this.show(script, text);
    try {
      return send();
    } finally {
      this.show(script, script.checked.text);
    }
  }

  async settingsOf({ uri, fileName }: Script): Promise<ProjectSettings> {
    if (!pathOf(uri)) return DEFAULT_SETTINGS;
    const config = (await this.typescript.configOf(uri)) ?? nearestTsconfig(fileName, CONFIGS);
    return editorSettings(fileName, config ? readTsconfig(config).compilerOptions : {}, CONFIGS);
  }

  private async withSettings(script: Script): Promise<Script> {
    const settings = await this.settingsOf(script);
    const areSame = isDeepStrictEqual(settings, script.settings ?? DEFAULT_SETTINGS);
    return areSame ? { ...script, settings } : createScript(script, settings);
  }

  private open(script: Script): void {
    const { uri, text, source } = script;
    this.byKey.set(keyOf(uri), { ...script, typed: undefined, checked: source });
    this.notify("didOpen", {
      textDocument: { uri, text, languageId: languageOf(script), version: ++this.lastVersion },
    });
  }

  private set(script: Script): void {
    const isSame = this.get(script.uri)!.checked.text === script.checked.text;
    this.byKey.set(keyOf(script.uri), script);
    if (isSame) return;
    this.revision++;
    this.show(script, script.checked.text);
  }

  private show({ uri }: Script, text: string): void {
    this.notify("didChange", {
      textDocument: { uri, version: ++this.lastVersion },
      contentChanges: [{ text }],
    });
  }

  private notify(method: string, params: object): void {
    this.typescript.connection.sendNotification(`textDocument/${method}`, params).catch(console.error);
  }
}
