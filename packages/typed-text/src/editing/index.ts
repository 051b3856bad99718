// What an editor needs of a typed text beyond the main interface. Every position is an offset in
// the source or in the typed text, so nothing here depends on one language server.
export { isPrivateCompletion, namesAt, withOurNames, type Completion } from "./completions";
export { toSourceEdits, type FileEdits } from "./edits";
export { CURSOR, type TextEdit } from "./edits/grouping";
export { nameParametersAfterTopics } from "./edits/parameters";
export { importEdit, importTitle, missingImports, type MissingImport } from "./imports";
export {
  copiedRange,
  declaredRange,
  followsWrittenText,
  hintOffset,
  isRepeated,
  sourceOffset,
  typedCover,
  typedCursor,
  typedCursorAfter,
  typedCursorAtName,
  typedCursorInCall,
  typedCursorsOutward,
  typedPipelineStart,
  typedSelection,
  writtenRange,
} from "./positions";
export { isHelperFile, isPrivateModule } from "./private-modules";
export { relabelled } from "./relabelled";
export { AWAIT_OUTSIDE_ASYNC, MISSING_NAME } from "../codes";
export {
  adverbNames,
  hasSyntaxError,
  isBuiltInName,
  plainText,
  type PlainText,
  selectionRanges,
  topicAt,
  TOPIC_RENAME_REFUSAL,
} from "./syntax";
