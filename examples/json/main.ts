// npm start -- examples/json/main.ts examples/json/sample.json
import { printParsed } from "../support/print-parsed";
import { $document } from "./grammar";

printParsed($document);
