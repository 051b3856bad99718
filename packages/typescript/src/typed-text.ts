export { typedText, type TypedText } from "@pipe-adverbs/typed-text";
