import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { ROOT } from "../../scripts/build/parts";
import { brokenPromises, contractLines, promisedLines } from "../../scripts/docs/contract";
import { referencePage } from "../../scripts/docs/reference";
import { FORMS } from "../../src/forms";

const read = (file: string) => readFileSync(join(ROOT, file), "utf8").replaceAll("\r\n", "\n");
const PAGES = [
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];

describe("the contract", () => {
  const [promised, current] = [promisedLines(), contractLines()];

  test("every promise is kept", () => {
    expect(brokenPromises(promised, current)).toEqual([]);
  });

  test("every addition is recorded: run `npm run docs`", () => {
    expect(brokenPromises(current, promised)).toEqual([]);
  });

  test("it holds the namespace, arguments in order, defaults, columns, flags and named cells", () => {
    expect(promised).toEqual(
      expect.arrayContaining([
        "manifest namespace IRRIG",
        "function HWFRICTION argument 4: length (value, optional, missing means 1,000, 0 is 0)",
        "function PIPEPROFILE column 4: Set by",
        "command recalc --freeze",
        "export readSurvey",
        "form tailwater-pump cell tdh",
      ]),
    );
  });
});

test("the function reference is current: run `npm run docs`", () => {
  expect(read("docs/functions.md")).toBe(referencePage());
});

test("every link and picture in the manual leads somewhere", () => {
  const anchors = (file: string) =>
    [...read(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );
  const dead = PAGES.flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(([link, path, anchor]) => {
      const file = path ? join(dirname(page), path) : page;
      return existsSync(join(ROOT, file)) && (!anchor || anchors(file).includes(anchor)) ? [] : [`${page} ${link}`];
    }),
  );
  expect(dead).toEqual([]);
});

test("the manual has a picture of every form", () => {
  const manual = PAGES.map(read).join("\n");
  expect(FORMS.map(({ id }) => id).filter((id) => !manual.includes(`images/${id}.png`))).toEqual([]);
});
