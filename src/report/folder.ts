import manifest from "../../package.json";
import type { WorkbookReader } from "../sheet/workbook";
import { calculationStrips } from "./pages/calculation-strips";
import { drawingsOf } from "./pages/drawings";
import { firstPage, type Entry } from "./pages/first-page";
import { formStrips } from "./pages/form-strips";
import { drawPage } from "./pages/frame";
import { headingOf, type Heading } from "./pages/heading";
import { paginate, roomOn, type Chapter, type Page, type Strip } from "./pdf/flow";
import { row, TYPES } from "./pdf/strips";
import { codePoint, Writer } from "./pdf/writer";
import type { FilledForm } from "./read/filled-form";
import { alarmOf, standingOf, type Finding, type Standing } from "./read/findings";
import { fingerprint } from "./read/fingerprint";
import { paperOf } from "./read/paper";
import { readForms } from "./read/read-forms";
import { workOut } from "./worked/calculation";

export interface Folder {
  pdf: Uint8Array<ArrayBuffer>;
  pages: number;

  fingerprint: string;
  /** What every page warns of, such as "2 failed checks"; empty if nothing. */
  alarm: string;
  findings: Finding[];
  /** Sentences on what the printout lacks: a drawing, or a letter. */
  notices: string[];
}

export interface FolderOptions {
  /** Gets what is being done, and the share of the work that is behind. It may throw, to stop the work. */
  onProgress?: (doing: string, share: number) => void;
  date?: Date;
}

const MOST_LETTERS_NAMED = 12;
/** The work lets a pane repaint about this often. */
const BREATH_MS = 100;

function dayOf(date: Date): string {
  return [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part) => String(part).padStart(2, "0"))
    .join("-");
}

function missingLetters(letters: string[], spell: (letter: string) => string): string[] {
  if (letters.length === 0) return [];
  const more = letters.length > MOST_LETTERS_NAMED ? `, and ${letters.length - MOST_LETTERS_NAMED} more` : "";
  const named = letters.slice(0, MOST_LETTERS_NAMED).map(spell).join(", ");
  return [`The font lacks ${named}${more}. Each is printed as its Unicode number, in brackets.`];
}

function chaptersOf(
  writer: Writer,
  form: FilledForm,
  forms: FilledForm[],
  standing: Standing,
  heading: Heading,
): { chapters: Chapter[]; undrawn: string[] } {
  const { chapter: drawings, undrawn } = drawingsOf(writer, form, heading);
  const paper = paperOf(form);
  const { width } = roomOn(false);
  const printed = formStrips(writer, form, paper, standing, drawings.strips.length > 0);
  const worked = [
    ...calculationStrips(writer, workOut(form, forms), width),
    ...undrawn.map((sentence) => row(writer, [[sentence, 0, width, TYPES.note]], { gap: 6 })),
  ];
  const chapter = (isLandscape: boolean, strips: Strip[]): Chapter => ({ sheet: form.sheet, isLandscape, strips });
  // The calculation is always upright, and runs on from a form that is.
  const own = paper.isLandscape
    ? [chapter(true, printed), chapter(false, worked)]
    : [chapter(false, [...printed, ...worked])];
  return { chapters: [...own, drawings], undrawn };
}

/** Gives a function that adds the bookmarks of the page just drawn: one for each form, and under it those of its parts. */
function bookmarker({ doc }: Writer): (page: Page) => void {
  let [sheet, parent]: [string | undefined, PDFKit.PDFOutline] = [undefined, doc.outline];
  return ({ chapter, placed }) => {
    if (chapter.sheet !== sheet && chapter.sheet !== undefined)
      [sheet, parent] = [chapter.sheet, doc.outline.addItem(chapter.sheet)];
    for (const { strip } of placed) if (strip.bookmark) parent.addItem(strip.bookmark);
  };
}

/** Every form of a workbook, with its calculation and drawings. Rejects with a message that is fit to show the user. */
export async function makeFolder(
  workbook: WorkbookReader,
  { onProgress, date = new Date() }: FolderOptions = {},
): Promise<Folder> {
  let breathed = Date.now();
  const progress = async (doing: string, share: number): Promise<void> => {
    onProgress?.(doing, share);
    if (Date.now() - breathed < BREATH_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    breathed = Date.now();
  };
  const forms = await readForms(workbook, (sheet, share) => progress(`Reading “${sheet}”`, 0.3 * share));
  const standings: Standing[] = [];
  for (const form of forms) standings.push(await standingOf(workbook, form));
  const heading = headingOf(forms, { version: manifest.version, fingerprint: fingerprint(forms), date: dayOf(date) });
  const title = ["Design folder", heading.name].filter(Boolean).join(": ");
  const writer = new Writer({ Title: title, Creator: `Headgate ${heading.version}`, CreationDate: date });

  const chapters: Chapter[] = [];
  const undrawn: [string, string][] = [];
  let pages: Page[] = [];
  const entries = forms.map((form, index): Entry => {
    const numbers = (): number[] =>
      pages.filter(({ chapter }) => chapter.sheet === form.sheet).map(({ number }) => number);
    const span = ([first, ...rest]: number[]): string =>
      rest.length > 0 ? `pages ${first} to ${rest.at(-1)}` : `page ${first}`;
    return { form, standing: standings[index], pages: () => span(numbers()) };
  });
  for (const [index, { form, standing }] of entries.entries()) {
    await progress(`Working out “${form.sheet}”`, 0.3 + (0.3 * index) / forms.length);
    const own = chaptersOf(writer, form, forms, standing, heading);
    chapters.push(...own.chapters);
    undrawn.push(...own.undrawn.map((sentence): [string, string] => [form.sheet, sentence]));
  }
  // The first page may have letters of its own that the font lacks, so it is set once to find them.
  firstPage(writer, heading, entries, undrawn);
  const letters = [...writer.missing];
  const lacking = missingLetters(letters, codePoint).map((sentence): [string, string] => ["Letters", sentence]);
  pages = paginate([
    { isLandscape: false, strips: firstPage(writer, heading, entries, [...lacking, ...undrawn]) },
    ...chapters,
  ]);

  const findings = standings.flatMap((standing) => standing.findings);
  const [alarm, addBookmarks] = [alarmOf(findings), bookmarker(writer)];
  for (const page of pages) {
    await progress(`Writing page ${page.number} of ${pages.length}`, 0.6 + (0.4 * (page.number - 1)) / pages.length);
    drawPage(writer, page, pages.length, heading, alarm);
    addBookmarks(page);
  }
  const notices = [
    ...missingLetters(letters, (letter) => `${letter} (${codePoint(letter)})`),
    ...undrawn.map(([sheet, sentence]) => `“${sheet}”: ${sentence}`),
  ];
  return {
    pdf: await writer.end(),
    pages: pages.length,

    fingerprint: heading.fingerprint,
    alarm,
    findings,
    notices,
  };
}
