import { FONT, type Style } from "../../sheet/spec";

const PIXELS_PER_POINT = 96 / 72;
const CELL_PADDING_PX = 8;
/** Excel fits less on a printed line than the font's metrics suggest. */
const SLACK = 1.06;

/** Arial's advance widths, in ems, by groups of like characters. Digits and most small letters are 0.556. */
const WIDTHS: [RegExp, number][] = [
  [/[ijl'|]/, 0.23],
  [/[ .,:;/ftI![\]]/, 0.28],
  [/[r()"*-]/, 0.35],
  [/[cksvxyzJ]/, 0.5],
  [/[mMW%@]/, 0.88],
  [/[A-Zw&]/, 0.71],
];

const measured = new Map<string, number>();

function emsOf(character: string): number {
  if (!measured.has(character)) measured.set(character, WIDTHS.find(([group]) => group.test(character))?.[1] ?? 0.556);
  return measured.get(character)!;
}

function sizePx({ sizePt = FONT.sizePt }: Style): number {
  return sizePt * PIXELS_PER_POINT;
}

export function textWidthPx(text: string, style: Style): number {
  let ems = 0;
  for (const character of text) ems += emsOf(character);
  return ems * sizePx(style) * (style.bold ? 1.08 : 1) * SLACK;
}

export function linesHeightPx(lines: number, style: Style): number {
  return Math.ceil(lines * sizePx(style) * 1.22) + 5;
}

/** The height that wrapped text needs. Excel does not fit rows to merged cells, so forms set every height. */
export function wrappedHeightPx(text: string, widthPx: number, style: Style): number {
  const space = textWidthPx(" ", style);
  let lines = 0;
  for (const paragraph of text.split("\n")) {
    let used = Infinity;
    for (const word of paragraph.split(" ")) {
      const width = textWidthPx(word, style);
      if (used + space + width <= widthPx - CELL_PADDING_PX) {
        used += space + width;
      } else {
        lines += Math.max(1, Math.ceil(width / (widthPx - CELL_PADDING_PX)));
        used = width;
      }
    }
  }
  return linesHeightPx(lines, style);
}
