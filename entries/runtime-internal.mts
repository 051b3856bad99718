export * from "@pipe-adverbs/runtime/internal";
