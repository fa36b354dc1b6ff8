import { openHeadless } from "../../src/engine/headless";
import { FORMS } from "../../src/forms";
import { makeFolder } from "../../src/report/folder";
import { fingerprint } from "../../src/report/read/fingerprint";
import { readForms } from "../../src/report/read/read-forms";
import { openForm, type OpenForm } from "../support/form";
import { readPdfs } from "../support/pdf";

const formOf = (id: string) => FORMS.find((form) => form.id === id)!;
const spec = formOf("tailwater-pit").build({ example: true });
let pit: OpenForm;

beforeEach(async () => void (pit = await openForm(spec)));
afterEach(() => pit.close());

async function folderOf(workbook = pit.workbook) {
  const folder = await makeFolder(workbook);
  return { ...folder, ...readPdfs(folder.pdf)[0] };
}

test("a name stays text, a letter that the font lacks is reported, and an override is listed with no alarm", async () => {
  await pit.set({ landowner: "Peña <b>& Sons", county: "李 County", bottom_length_typed: 130 });
  const { pages, notices, text, outline } = await folderOf();
  for (const page of pages) expect(page.text).toContain("Peña <b>& Sons");
  expect(notices).toEqual([expect.stringContaining("The font lacks 李 (U+674E)")]);
  expect(pages[0].text).toMatch(/\[U\+674E\] County.*Overrides.*130 ft, typed in place.*The font lacks U\+674E/);
  expect(text).not.toMatch(/NOT READY|Condition B: continuous/);
  expect(outline[1]).toEqual({
    title: "Tailwater pit",
    under: expect.arrayContaining(["Form", "Calculation", "Pit plan"]),
  });
});

test.each([
  ["failed check", { berm_width: 6 }, /Failed checks.*“Top width of berms and dikes”\. FAILS: 6\.0 ft/],
  ["refused entry", { water_depth: "seven" }, /Refused entries.*"Retrievable water depth" takes a number/],
  ["damaged cell", { storage: 5 }, /Damage.*typed over with 5/],
])("a %s leads page 1, and every page says so", async (kind, entries, finding) => {
  await pit.set(entries);
  const { pages, alarm } = await folderOf();
  expect(alarm).toContain(kind);
  expect(pages[0].text.split("Irrigation Tailwater Pit")[0]).toMatch(finding);
  for (const { text } of pages) expect(text).toContain(`NOT READY TO SIGN: this folder has ${alarm}`);
  expect(pages.map(({ text }) => text).join()).not.toContain("Every check is met");
});

test("two copies of a form keep their own figures, and a blank one claims nothing", async () => {
  await pit.workbook.insertSheet(formOf("tailwater-pit").build({ example: true, entries: { set_time: 8.15 } }));
  await pit.workbook.insertSheet(formOf("tailwater-pit").build({ example: false }));
  const { pages, outline, notices } = await folderOf();
  expect(outline).toHaveLength(4);
  expect(pages[0].text).toMatch(/20\.3 ac-in.*10\.1 ac-in.*Not fully checked/);
  expect(notices[0]).toMatch(/Pit plan is not drawn\. The plot needs/);
});

test("a long table goes on over pages, each with its header, and loses no row", async () => {
  const rows = Array.from({ length: 130 }, (_, row) => row);
  const summary = formOf("pipeline-summary");
  const [size] = Object.keys(summary.sizes);
  const entries = { station: rows.map((row) => `${row}+07`), elevation: rows.map((row) => 100 - row / 4), items: [] };
  const workbook = await openHeadless({ sheets: [summary.build({ example: true, sizes: { [size]: 150 }, entries })] });
  const { pages } = await folderOf(workbook);
  workbook.close();
  const tabled = pages
    .slice(1)
    .filter(({ words }) => words.filter(({ text, isLevel }) => isLevel && /^\d+\+07$/.test(text)).length > 1);
  expect(tabled.length).toBeGreaterThan(1);
  for (const { text } of tabled) expect(text).toContain("Station");
  const printed = new Set(tabled.flatMap(({ words }) => words.map(({ text }) => text)));
  expect(entries.station.filter((station) => !printed.has(station))).toEqual([]);
});

test("the fingerprint follows the entries, and not the sheet's name", async () => {
  const now = async () => fingerprint(await readForms(pit.workbook));
  const first = await now();
  await pit.set({ set_time: 16.31 });
  expect(await now()).not.toBe(first);
  await pit.set({ set_time: 16.3 });
  await pit.workbook.renameSheet(pit.sheet, "North pit");
  expect(await now()).toBe(first);
});

test("progress rises through every page, and throwing from it stops the work", async () => {
  const steps: [string, number][] = [];
  const onProgress = (doing: string, share: number) => {
    steps.push([doing, share]);
    if (doing.startsWith("Writing page 2")) throw new Error("Stop");
  };
  await expect(makeFolder(pit.workbook, { onProgress })).rejects.toThrow("Stop");
  expect(steps.map(([doing]) => doing.split(" ")[0])).toEqual(["Reading", "Working", "Writing", "Writing"]);
  expect(steps.every(([, share], index) => index === 0 || share > steps[index - 1][1])).toBe(true);
});

test.each(["tailwater-pit/99", "sprinkler/1"])("a later release's %s is refused, not left out", async (mark) => {
  await pit.set({ headgate_form: mark });
  await expect(makeFolder(pit.workbook)).rejects.toThrow("A newer Headgate made the sheet");
});
