export * from "@pipe-adverbs/combinators";
