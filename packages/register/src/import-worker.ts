// Babel 8 and its plugins are ES modules, which `require` cannot load on the thread of the import hooks.
// So a Babel config runs on this thread instead.
import { parentPort, type MessagePort } from "node:worker_threads";
import { loadForImport } from "./export-names";

parentPort!.on("message", ({ file, port }: { file: string; port: MessagePort }) => {
  try {
    port.postMessage({ loaded: loadForImport(file) });
  } catch (error) {
    port.postMessage({ error });
  }
});
