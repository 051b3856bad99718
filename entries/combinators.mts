// Node loads the CommonJS build for `import` too, so that `parse` and a grammar always share one record of
// failures. `export *` would pass on that build's `__esModule`.
export {
  $codeUnit,
  $empty,
  atLeast0,
  atLeast1,
  cat,
  either,
  except,
  label,
  lazy,
  literal,
  meaning,
  opt,
  parse,
  parser,
  ParseError,
  where,
  type Result,
  type Rule,
  type ValueOf,
} from "@pipe-adverbs/combinators";
