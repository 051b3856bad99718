export * from "@pipe-adverbs/parser";
