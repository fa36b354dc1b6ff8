import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BUILD_TIMEOUT_MS, builtCli } from "../support/built";
import { runCli } from "../support/cli";
import { readPdfs } from "../support/pdf";
import { rawBook, sheetPath } from "../support/xlsx";

const folder = mkdtempSync(join(tmpdir(), "headgate-report-"));
const at = (name: string) => join(folder, name);
const released = (id: string) => join(__dirname, "..", "fixtures", "release-1", `${id}.xlsx`);
let cli: string;

beforeAll(async () => void (cli = await builtCli()), BUILD_TIMEOUT_MS);
afterAll(() => rmSync(folder, { recursive: true }));

test("a job's folder follows the pit's source flow, set by recalc", () => {
  runCli(cli, "new", "tailwater-job", "--example", "-o", at("job.xlsx"));
  runCli(cli, "recalc", at("job.xlsx"), "--set", "source_flow=1100", "--in-place");
  const { status, stdout } = runCli(cli, "report", at("job.xlsx"), "-o", at("job.pdf"));
  const [{ pages, text, outline }] = readPdfs(readFileSync(at("job.pdf")));
  expect([status, stdout]).toEqual([0, expect.stringContaining(`${pages.length} pages`)]);
  expect(outline.map(({ title }) => title)).toEqual([
    "Summary",
    "Job",
    "Tailwater pit",
    "Tailwater pump",
    "Pipeline summary",
    "Quantities",
  ]);
  // Ca is 0.6, so 660 gpm is pumped back, through the pump and the line.
  expect(text).toMatch(/0\.6 × 1100 = 660 gpm.*= 660 × [\d.]+ \/ \(3960.*0\.408498 × 660 \//);
});

test.each([
  ["stale", (xml: string) => xml],
  ["missing", (xml: string) => xml.replace(/(?<=<\/f>)<v>[^<]*<\/v>/g, "")],
])("a folder is of the fresh results where the saved ones are %s", (_, withResults) => {
  runCli(cli, "new", "tailwater-pit", "--example", "--force", "-o", at("pit.xlsx"));
  const parts = unzipSync(readFileSync(at("pit.xlsx")));
  const [, column, row] = /name="source_flow"[^>]*>[^<]*\$(\w+)\$(\d+)</.exec(strFromU8(parts["xl/workbook.xml"]))!;
  const input = new RegExp(`(<c r="${column}${row}"[^>]*><v>)[^<]*`);
  parts[sheetPath()] = strToU8(withResults(strFromU8(parts[sheetPath()]).replace(input, "$11100")));
  writeFileSync(at("pit.xlsx"), zipSync(parts));
  runCli(cli, "report", at("pit.xlsx"), "-o", at("stale.pdf"));
  runCli(cli, "recalc", at("pit.xlsx"), "--in-place");
  runCli(cli, "report", at("pit.xlsx"), "-o", at("fresh.pdf"));
  const [stale, fresh] = readPdfs(readFileSync(at("stale.pdf")), readFileSync(at("fresh.pdf")));
  expect(stale.text).toContain("0.6 × 1100 = 660 gpm");
  expect(stale.text).toBe(fresh.text);
});

test.each([
  ["a workbook with no form", rawBook({ Sums: { A1: 1 } }), "out.pdf", "holds no Headgate form"],
  ["a damaged file", readFileSync(released("drip")).subarray(0, 4000), "out.pdf", /damaged|cut short/],
  ["another ending", readFileSync(released("drip")), "out.xlsx", "must end in .pdf"],
])("report refuses %s, and writes nothing", (_, bytes, output, message) => {
  writeFileSync(at("in.xlsx"), bytes);
  const { status, stderr } = runCli(cli, "report", at("in.xlsx"), "-o", at(output));
  expect([status, existsSync(at(output))]).toEqual([2, false]);
  expect(stderr).toMatch(message);
});

test.each([
  [["-o", at("out.dxf")], "must end in .inp"],
  [["-o", at("out.inp")], "comes from a pipe-network form, and it has none"],
])("export %j is refused", (options, message) => {
  const { status, stderr } = runCli(cli, "export", released("drip"), ...options);
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});
