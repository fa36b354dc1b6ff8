// What a checker must see first.
import { readChecks, readTrouble, repeatsDamage, type DesignCheck } from "../../audit/design-checks";
import { layoutNotice } from "../../audit/forms/inspect-form";
import { placesIn } from "../../audit/forms/sheet-cells";
import { cellAddress } from "../../sheet/address";
import { DOES_NOT_APPLY } from "../../sheet/conventions";
import type { WorkbookReader } from "../../sheet/workbook";
import { isBlank, oneLine, type FilledForm } from "./filled-form";
import { show, withUnit } from "./number-format";
import { printedArea } from "./printed-area";

/** In the order in which the first page gives them. */
export const KINDS = ["damage", "refused", "failed", "override", "unmade", "layout"] as const;
export type Kind = (typeof KINDS)[number];

/** A folder with one of these says so on every page. */
export const ALARMING: readonly Kind[] = ["damage", "refused", "failed"];

/** Release 1 said "Not checked" of a criterion that does not apply, too. These were its words for one that waits. */
const RELEASE_1_WAITS = /: (fill in the figures|first mend)/;

export interface Finding {
  kind: Kind;
  sheet: string;
  text: string;
}

export interface Standing {
  findings: Finding[];
  verdict: { text: string; tone: "good" | "doubt" | "bad" };
}

export function counted(count: number, one: string, many: string = `${one}s`): string {
  return `${count.toLocaleString("en-US")} ${count === 1 ? one : many}`;
}

/** The messages beside the form, of which its status line gives only the first. */
function messagesOf(form: FilledForm): { row: number; text: string }[] {
  const { rows, columns } = printedArea(form);
  return placesIn({ row: 0, column: columns, rows: rows + 1, columns: 1 }).flatMap((place) => {
    const { formula, value } = form.at(place) ?? {};
    return formula && typeof value === "string" && !isBlank(value) ? { row: place.row, text: oneLine(value) } : [];
  });
}

function overridesOf(form: FilledForm): string[] {
  return form.fields.flatMap(({ override, label, unit, name }) => {
    const typed = override === undefined ? undefined : form.field(override.replace("@", ""));
    if (!typed) return [];
    const filled = placesIn(typed.area).filter((place) => !isBlank(form.value(place)));
    const figures = filled.map((place) => {
      const figure = withUnit(show(form.value(place), typed.format).text, unit);
      return typed.area.rows > 1 ? `${figure} in row ${place.row - typed.area.row + 1}` : figure;
    });
    const listed = figures.length > 4 ? counted(figures.length, "figure") : figures.join(", ");
    return filled.length > 0 ? `${oneLine(label ?? name)}: ${listed}, typed in place of the computed figure.` : [];
  });
}

function verdictOf(findings: Finding[], checks: DesignCheck[]): Standing["verdict"] {
  const count = (kind: Kind): number => findings.filter((finding) => finding.kind === kind).length;
  const [failed, unmade, all] = [count("failed"), count("unmade"), counted(checks.length, "check")];
  const faults = [
    count("damage") > 0 && "The form is damaged.",
    count("refused") > 0 && "An entry is refused.",
    failed > 0 && `${failed} of ${all} failed.`,
  ].filter(Boolean);
  const open = unmade > 0 ? [`${unmade} of ${all} could not be made.`] : [];
  if (faults.length > 0) return { text: [...faults, ...open].join(" "), tone: "bad" };
  if (unmade > 0) return { text: `Not fully checked: ${open[0]}`, tone: "doubt" };
  if (checks.length === 0) return { text: "No check applies.", tone: "doubt" };
  return { text: `Every check is met (${checks.length}).`, tone: "good" };
}

export async function standingOf(workbook: WorkbookReader, form: FilledForm): Promise<Standing> {
  const { sheet, state } = form;
  const applies = ({ verdict, text }: DesignCheck): boolean =>
    verdict !== "waiting" || (form.isOfRelease1 ? RELEASE_1_WAITS.test(text) : !text.startsWith(DOES_NOT_APPLY));
  const checks = (await readChecks(workbook, sheet, state.names)).filter(applies);
  const trouble = await readTrouble(workbook, sheet, state.names);
  const messages = messagesOf(form);
  if (trouble && !repeatsDamage(trouble, state.damage) && !messages.some(({ row }) => row === trouble.row))
    messages.unshift(trouble);
  // Out of its table, a label such as "The field is built to grade" would read as a finding.
  const worded = (...verdicts: string[]): string[] =>
    checks
      .filter(({ verdict }) => verdicts.includes(verdict))
      .map(({ label, text }) => `Check “${oneLine(label)}”. ${text}`);
  const texts: Record<Kind, string[]> = {
    damage: state.damage.map((damage) => `Cell ${cellAddress(damage)}: ${damage.message}`),
    refused: messages.map(({ row, text }) => `Row ${row + 1}: ${text}`),
    failed: worded("fail", "error"),
    override: overridesOf(form),
    unmade: worded("waiting"),
    layout: [
      ...(state.layout === "older" ? [`${layoutNotice(state)} Its own figures and formulas are shown.`] : []),
      ...(state.frozen ? ["It is a review copy: its results are fixed, and do not follow its inputs."] : []),
    ],
  };
  const findings = KINDS.flatMap((kind) => texts[kind].map((text) => ({ kind, sheet, text })));
  const verdict = verdictOf(findings, checks);
  if (state.layout === "current") return { findings, verdict };
  const text = `${verdict.text} This is an older layout, which lacks today's checks.`;
  return { findings, verdict: { text, tone: verdict.tone === "bad" ? "bad" : "doubt" } };
}

/** "1 failed check and damage"; empty text if there is nothing of the kind. */
export function alarmOf(findings: Finding[]): string {
  const [damage, refused, failed] = ALARMING.map((kind) => findings.filter((each) => each.kind === kind).length);
  const parts = [
    failed > 0 && counted(failed, "failed check"),
    refused > 0 && counted(refused, "refused entry", "refused entries"),
    damage > 0 && counted(damage, "damaged cell"),
  ].filter(Boolean);
  return parts.join(", ").replace(/, (?!.*, )/, " and ");
}
