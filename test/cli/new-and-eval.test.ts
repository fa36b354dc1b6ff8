import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { BUILD_TIMEOUT_MS, builtCli } from "../support/built";
import { runCli } from "../support/cli";
import { partOf } from "../support/xlsx";

const folder = mkdtempSync(join(tmpdir(), "headgate-"));
let cli: string;

beforeAll(async () => {
  cli = await builtCli();
}, BUILD_TIMEOUT_MS);

afterAll(() => rmSync(folder, { recursive: true }));

describe("eval", () => {
  test("prints each value, and an array as rows", () => {
    const { status, stdout } = runCli(
      cli,
      "eval",
      "=ROUND(IRRIG.HWFRICTION(1000,8),2)",
      "0.1+0.2",
      '={1,"a";TRUE,4}',
      '="<b>\u001b"',
    );
    expect(stdout).toBe("14.02\n0.3\n1\ta\nTRUE\t4\n<b>\\u001b\n");
    expect(status).toBe(0);
  });

  test("prints each error with its cause, goes on, and ends with 1", () => {
    const { status, stdout } = runCli(
      cli,
      "eval",
      "IRRIG.HWFRICTION(-5,8)",
      "IFERROR(HWFRICTION(1,8),0)",
      "SUM(1,",
      "A1+1",
      "LEN(PVC)",
      "2",
    );
    expect(stdout.split("\n")).toEqual([
      expect.stringMatching(/^#VALUE! flow is -5/),
      expect.stringMatching(/^#NAME\? .*IRRIG\.HWFRICTION/),
      expect.stringMatching(/^#NAME\? This is not a formula/),
      expect.stringMatching(/^#REF! There are no cells/),
      expect.stringMatching(/^#NAME\? PVC .*double quotes/),
      "2",
      "",
    ]);
    expect(status).toBe(1);
  });
});

describe("new", () => {
  test("writes a form with its computed values, and replaces a file only when forced", () => {
    const file = join(folder, "pump.xlsx");
    writeFileSync(file, "a finished design");
    expect(runCli(cli, "new", "tailwater-pump", "-o", file)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("already exists"),
    });
    expect(readFileSync(file, "utf8")).toBe("a finished design");
    expect(runCli(cli, "new", "tailwater-pump", "--example", "--force", "-o", file).status).toBe(0);
    expect(partOf(readFileSync(file))).toContain("</f><v>39.55</v>");
  });

  test.each([
    ["pump", "a.xlsx", /no form "pump". The forms are: tailwater-pump, /],
    ["drip", "a.xls", /must end in .xlsx/],
    ["drip", "nowhere/a.xlsx", /no such file or folder/],
  ])("refuses %s as %s", (form, name, words) => {
    expect(runCli(cli, "new", form, "-o", join(folder, name))).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(words),
    });
    expect(existsSync(join(folder, name))).toBe(false);
  });
});
