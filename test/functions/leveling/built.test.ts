import { execFileSync } from "node:child_process";
import { ROOT } from "../../../scripts/build/parts";
import { BUILD_TIMEOUT_MS, builtCli } from "../../support/built";

let cli: string;
beforeAll(async () => (cli = await builtCli()), BUILD_TIMEOUT_MS);

const node = (...args: string[]) => execFileSync(process.execPath, args, { cwd: ROOT, encoding: "utf8" }).trim();
/** Level at a ratio of 1, a square stands at the mean of its corners. */
const SOLVE =
  "LEVELOPTIMAL([[100.4,100],[100,100]],100,0,0,0,0,1).then((design) => console.log(design[0][0].toFixed(6)))";

test("the CommonJS library loads the solver on the first call and not before", () => {
  const loaded = "console.log(Object.keys(require.cache).some((file) => file.includes('highs')))";
  expect(node("-e", `const library = require("headgate"); ${loaded}; library.${SOLVE}.then(() => ${loaded})`)).toBe(
    "false\n100.100000\ntrue",
  );
});

test("the ES module and the command line find the solver too", () => {
  expect(node("--input-type=module", "-e", `import { LEVELOPTIMAL } from "headgate"; ${SOLVE}`)).toBe("100.100000");
  expect(node(cli, "eval", "=ROUND(INDEX(IRRIG.LEVELOPTIMAL({100.4,100;100,100},100,0,0,0,0,1),1,1),6)")).toBe("100.1");
});
