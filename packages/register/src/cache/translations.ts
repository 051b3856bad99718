// Keeps each file's translation, so that a later start need not load a compiler.
import { memoized } from "../memoized";
import type { Job, Provenance, Translation } from "../translate/job";
import { identifyCompilers } from "./compilers";
import { cacheFolder } from "@pipe-adverbs/disk/cache-folder";
import { stillHolds, takeNewReadings } from "./readings";
import { Store, hashOf, type Key } from "@pipe-adverbs/disk/store";

interface Entry {
  translation: Translation;
  /** The name of the batch of readings that it depends on. */
  batch?: string;
}

const cache = open();

function open(): { store: Store; compilers: string } | undefined {
  const folder = cacheFolder();
  try {
    return folder ? { store: new Store(folder), compilers: identifyCompilers() } : undefined;
  } catch {
    // A tool is missing from the install, which matters only to a file that needs it.
    return undefined;
  }
}

export function cached(job: Job, translate: (job: Job) => Translation & Provenance): Translation {
  // A Babel config and its plugins may depend on anything.
  if (!cache || job.babelConfig) return translate(job);
  const key: Key = {
    // One file may run in several ways by turns, and each keeps its entry.
    name: JSON.stringify([job.file, job.forcesCommonJs, job.coverage, process.versions.modules]),
    inputs: cache.compilers + JSON.stringify(job),
  };
  const found: Entry | null = JSON.parse(cache.store.get(key) ?? "null");
  if (found && isCurrent(found.batch ?? "")) return found.translation;

  const { hasReadDisk, ...translation } = translate(job);
  const entry: Entry = { translation, batch: hasReadDisk ? saveReadings() : undefined };
  cache.store.set(key, JSON.stringify(entry));
  return translation;
}

// A file's program reuses what was read for earlier files, so it depends on all the readings so far. There can be
// thousands. Each is therefore stored once, in a batch whose first line names the batch before it.
let latestBatch = "";

function saveReadings(): string {
  const added = takeNewReadings();
  if (added.length === 0) return latestBatch;
  const lines = [latestBatch, ...added].join("\n");
  latestBatch = hashOf(lines);
  cache!.store.set({ name: latestBatch, inputs: "" }, lines);
  return latestBatch;
}

const isCurrent = memoized((batch): boolean => {
  if (!batch) return true;
  const lines = cache!.store.get({ name: batch, inputs: "" })?.split("\n");
  return lines !== undefined && isCurrent(lines[0]) && lines.slice(1).every(stillHolds);
});
