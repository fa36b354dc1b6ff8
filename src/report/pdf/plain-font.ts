/** Sets letters side by side. Kerning and ligatures would take half of a folder's time, and hinder a search of it. */

interface Glyph {
  advanceWidth: number;
}

interface Position {
  xAdvance: number;
  yAdvance: number;
  xOffset: number;
  yOffset: number;
  advanceWidth: number;
}

/** What is used of a font as PDFKit holds it. `font` is fontkit's. */
export interface Font {
  font: { hasGlyphForCodePoint: (code: number) => boolean; glyphForCodePoint: (code: number) => Glyph };
  /** From the font's units to thousandths of its size. */
  scale: number;
  layout: (text: string) => { glyphs: Glyph[]; positions: Position[]; advanceWidth: number };
}

export function setPlainly(held: Font): Font {
  const letters = new Map<string, { glyph: Glyph; position: Position }>();
  const letterOf = (letter: string): { glyph: Glyph; position: Position } => {
    const glyph = held.font.glyphForCodePoint(letter.codePointAt(0)!);
    const width = glyph.advanceWidth * held.scale;
    const found = { glyph, position: { xAdvance: width, yAdvance: 0, xOffset: 0, yOffset: 0, advanceWidth: width } };
    letters.set(letter, found);
    return found;
  };
  held.layout = (text): ReturnType<Font["layout"]> => {
    const run: ReturnType<Font["layout"]> = { glyphs: [], positions: [], advanceWidth: 0 };
    for (const letter of text) {
      const { glyph, position } = letters.get(letter) ?? letterOf(letter);
      run.glyphs.push(glyph);
      run.positions.push(position);
      run.advanceWidth += position.xAdvance;
    }
    return run;
  };
  return held;
}
