export * from "@pipe-adverbs/compile";
