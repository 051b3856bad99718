// Typed text must never run. So TypeScript writes the JavaScript of a file with pipes from its compiled text.
export { compileForEmit, unreadable, type CompileOutcome, type EmitFacts } from "./compiled";
export { retraceInlineMap, retraceMap, retraceMappings } from "./source-map";
