export * from "@pipe-adverbs/runtime";
