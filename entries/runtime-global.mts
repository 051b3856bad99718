import "@pipe-adverbs/runtime/global";

// With the main entry loaded, a user's declarations can name the types of what `Adverb` holds.
export type {} from "@pipe-adverbs/runtime";
