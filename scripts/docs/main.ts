/** `npm run docs`: writes the function reference, and adds to the contract. It never takes a line out of the contract. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../build/parts";
import { brokenPromises, CONTRACT_FILE, contractLines, contractText, promisedLines } from "./contract";
import { referencePage } from "./reference";

writeFileSync(join(ROOT, "docs", "functions.md"), referencePage());

const lines = contractLines();
const broken = brokenPromises(promisedLines(), lines);
if (broken.length === 0) {
  writeFileSync(CONTRACT_FILE, contractText(lines));
} else {
  console.error(`The contract is unchanged, since the source no longer keeps these promises:\n${broken.join("\n")}`);
  process.exitCode = 1;
}
