// What an editor needs of a typed text beyond the main interface. Every position is an offset in
// the source or in the typed text, so nothing here depends on one language server.
export { toSourceEdits, type FileEdits } from "./edits";
export { CURSOR, type TextEdit } from "./edits/grouping";
export { nameParametersAfterTopics } from "./edits/parameters";
export { importEdit, missingImports, runtimeModuleOf } from "./imports";
export {
  copiedRange,
  followsWrittenText,
  isRepeated,
  sourceOffset,
  typedCover,
  typedCursor,
  typedCursorAfter,
  typedCursorAtName,
  typedCursorsOutward,
  typedPipelineStart,
  typedSelection,
  writtenRange,
} from "./positions";
export { isHelperFile, isPrivateModule } from "./private-modules";
export {
  adverbNames,
  hasSyntaxError,
  namesAt,
  plainText,
  type PlainText,
  selectionRanges,
  topicAt,
  type OurNames,
} from "./syntax";
