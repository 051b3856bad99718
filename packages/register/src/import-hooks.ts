// For `module.register`, on a Node without a sound `module.registerHooks`. It is CommonJS, since Node would
// scan each of our files for its exports if an ES module imported it.
import { once } from "node:events";
import type { LoadHook } from "node:module";
import { join } from "node:path";
import { MessageChannel, Worker } from "node:worker_threads";
import { loadForImport, type Imported } from "./export-names";
import { projectFileAt } from "./files";
import { babelConfig } from "./load";
import { COMPILED } from "./require-hooks";

export { resolve } from "./sync-hooks";

let worker: Worker | undefined;

export const load: LoadHook = async (url, context, next) => {
  const file = projectFileAt(url);
  const loaded = file && (babelConfig ? await loadInWorker(file) : loadForImport(file));
  if (!loaded) return next(url, context);
  const { format, source } = loaded;
  return { format, source: format === "module" ? source : handOver(loaded), shortCircuit: true };
};

async function loadInWorker(file: string): Promise<Imported | undefined> {
  worker ??= new Worker(join(__dirname, "import-worker.js"), { execArgv: [] });
  worker.unref();
  const { port1, port2 } = new MessageChannel();
  worker.postMessage({ file, port: port2 }, [port2]);
  const [{ loaded, error }] = await once(port1, "message");
  port1.close();
  if (error) throw error;
  return loaded;
}

/**
 * CommonJS source from a hook would get a `require` that lacks `cache` and skips the CommonJS hooks.
 * This hands the module to the real loader, as Node does when a hook gives no source.
 */
function handOver({ hint, ...translation }: Imported): string {
  // Node would take the source's map for that of this text.
  const literal = JSON.stringify(translation).replaceAll("//#", "//\\u0023");
  // Under the file's own name, coverage would count this text as part of the file.
  return `module[Symbol.for("${COMPILED}")] = ${literal};
    module.constructor._load(__filename, undefined, process.mainModule === module);
    ${hint}
    //# sourceURL=pipe-adverbs:hand-over`;
}
