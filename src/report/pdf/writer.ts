// PDFKit, with the fonts that the folder uses. Lengths are in points.
import PDFDocument from "pdfkit";
import fonts from "pdfmake/build/vfs_fonts";
import { setPlainly, type Font } from "./plain-font";

export interface Type {
  size: number;
  bold?: boolean;
  italic?: boolean;
  colour?: string;
  align?: "left" | "center" | "right";
}

/** Text that is measured and wrapped, ready to be drawn. */
export interface TextBox {
  height: number;
  lines: number;
  draw: (x: number, y: number) => void;
}

const FACES = ["Roboto-Regular.ttf", "Roboto-Medium.ttf", "Roboto-Italic.ttf", "Roboto-MediumItalic.ttf"];
const LEADING = 1.22;

export function faceOf(bold: boolean = false, italic: boolean = false): string {
  return FACES[(bold ? 1 : 0) + (italic ? 2 : 0)];
}

function bytesOf(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index += 1) bytes[index] = text.charCodeAt(index);
  return bytes;
}

export function codePoint(letter: string): string {
  return `U+${letter.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0")}`;
}

interface Page {
  write: (operation: string) => void;
  end: () => void;
}

/** PDFKit would make bytes of each of a page's thousands of operations by itself. */
function gatherContent(page: Page): void {
  const [write, end, operations] = [page.write.bind(page), page.end.bind(page), [] as string[]];
  page.write = (operation): void => void operations.push(operation);
  page.end = (): void => {
    write(operations.join("\n"));
    end();
  };
}

export class Writer {
  readonly doc: PDFKit.PDFDocument;
  /** Letters that the font lacks. Each is printed as its code point. */
  readonly missing = new Set<string>();
  private readonly glyphs: Font["font"];
  private readonly chunks: Uint8Array[] = [];
  private readonly widths = FACES.map(() => new Map<string, number>());

  constructor(info: PDFKit.DocumentInfo) {
    // Without a font of its own choosing PDFKit reads no file, in Node or in a browser.
    this.doc = new PDFDocument({ autoFirstPage: false, font: null as never, lang: "en-US", displayTitle: true, info });
    for (const face of FACES) this.doc.registerFont(face, bytesOf(fonts[face] as string) as Buffer);
    [this.glyphs] = FACES.map((face) => setPlainly((this.doc.font(face) as unknown as { _font: Font })._font).font);
    this.doc.on("pageAdded", () => gatherContent(this.doc.page as unknown as Page));
    this.doc.on("data", (chunk: Uint8Array) => this.chunks.push(chunk));
  }

  printable(text: string): string {
    return text
      .normalize("NFC")
      .replace(/\r\n?/g, "\n")
      .replace(/[^\n -~]/gu, (letter) => {
        if (/\s/.test(letter)) return letter === "\u00a0" ? letter : " ";
        if (!/\p{Cc}/u.test(letter) && this.glyphs.hasGlyphForCodePoint(letter.codePointAt(0)!)) return letter;
        this.missing.add(letter);
        return `[${codePoint(letter)}]`;
      });
  }

  /** Of text that is printable already. */
  width(text: string, { size, bold, italic }: Type): number {
    const face = faceOf(bold, italic);
    const known = this.widths[FACES.indexOf(face)];
    if (!known.has(text)) known.set(text, this.doc.font(face).fontSize(1).widthOfString(text));
    return known.get(text)! * size;
  }

  private wrap(paragraph: string, width: number, type: Type): string[] {
    const lines = [""];
    let used = 0;
    // A word that is wider than the box is broken anywhere.
    const pieces = paragraph
      .split(/(?= )/)
      .flatMap((word) => (this.width(word.trim(), type) > width ? [...word] : word));
    for (const piece of pieces) {
      const needed = this.width(piece, type);
      if (used > 0 && used + needed > width + 0.01) {
        lines.push(piece.replace(/^ /, ""));
        used = this.width(lines[lines.length - 1], type);
      } else {
        lines[lines.length - 1] += piece;
        used += needed;
      }
    }
    return lines;
  }

  /** Past `mostLines`, the text ends in an ellipsis. */
  box(text: string, width: number, type: Type, mostLines: number = Infinity): TextBox {
    const all = this.printable(text)
      .split("\n")
      .flatMap((paragraph) => this.wrap(paragraph, width, type));
    const lines = all.slice(0, mostLines);
    if (all.length > mostLines) lines[mostLines - 1] = `${lines[mostLines - 1].slice(0, -2)}…`;
    const { size, bold, italic, colour = "#000000", align = "left" } = type;
    const indents = lines.map((line) =>
      align === "left" ? 0 : (width - this.width(line, type)) / (align === "center" ? 2 : 1),
    );
    const draw = (x: number, y: number): void => {
      this.doc.font(faceOf(bold, italic)).fontSize(size).fillColor(colour);
      lines.forEach((line, index) => {
        if (line !== "") this.doc.text(line, x + indents[index], y + index * size * LEADING, { lineBreak: false });
      });
    };
    return { height: lines.length * size * LEADING, lines: lines.length, draw };
  }

  fill(x: number, y: number, width: number, height: number, colour: string): void {
    this.doc.rect(x, y, width, height).fill(colour);
  }

  rule(x1: number, y1: number, x2: number, y2: number, colour: string, weight: number = 0.4): void {
    this.doc.lineWidth(weight).moveTo(x1, y1).lineTo(x2, y2).stroke(colour);
  }

  outline(x: number, y: number, width: number, height: number, colour: string, weight: number = 0.4): void {
    this.doc.lineWidth(weight).rect(x, y, width, height).stroke(colour);
  }

  async end(): Promise<Uint8Array<ArrayBuffer>> {
    await new Promise((resolve, reject) => this.doc.on("end", resolve).on("error", reject).end());
    return new Uint8Array(await new Blob(this.chunks as BlobPart[]).arrayBuffer());
  }
}
