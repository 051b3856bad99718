// npm start -- examples/blocks/main.ts examples/blocks/sample.txt
import { printParsed } from "../support/print-parsed";
import { $document } from "./grammar";

printParsed($document);
