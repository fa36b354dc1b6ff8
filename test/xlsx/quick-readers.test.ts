/** The quick ways to read formulas and XML give what the libraries give. */
import { tokenize } from "@borgar/fx/xlsx";
import fc from "fast-check";
import { readFileSync } from "node:fs";
import { tokensOf } from "../../src/xlsx/formula/tokens";
import { Package } from "../../src/xlsx/package/package";
import { scanPlainXml } from "../../src/xlsx/package/plain-xml";
import { parseAnyXml, parseXml } from "../../src/xlsx/package/xml";

const strungFrom = (scraps: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...scraps), { maxLength, size: "max" }).map((picked) => picked.join(""));

test("a formula's tokens, be it sound or not", () => {
  const scraps = [
    ..."+ - * / ^ & = < > ( ) , @ % : ! # ; { } . $ [ ] ' \" SUM( LET( LOG10( A1 $B$2 A:A 1:3 R C E r1c1 flow é".split(
      " ",
    ),
    ..."1 2.5 1E 1E+5 TRUE #N/A #DIV/0! #REF! Sheet1! 'a-b'! 'it''s'! [1] T[a+b] _xlpm.x".split(" "),
    ...['"a,b"', '"it\'s ["', '""', " ", "\n"],
  ];
  fc.assert(
    fc.property(strungFrom(scraps, 7), (formula) => {
      const theirs = tokenize(formula.replace(/^=?/, "="), { mergeRefs: true, negativeNumbers: false });
      expect(tokensOf(formula)).toEqual(theirs.filter(({ type }) => type !== "fx_prefix"));
    }),
    { seed: 15, numRuns: Number(process.env.FORMULAS ?? 5000) },
  );
});

/** The tree and what was streamed from it, or the refusal. */
function outcome(parse: typeof parseXml, xml: string) {
  const taken: unknown[] = [];
  try {
    return JSON.stringify([parse(xml, "part.xml", { within: "a", take: (element) => taken.push(element) }), taken]);
  } catch (thrown) {
    return String(thrown);
  }
}

test("XML, be it sound or not", () => {
  const sound = [
    "<b/>",
    '<x:c r="1" t="&quot;>"/>',
    "<b>1 &lt; 2</b>",
    '<b k="v" ><c />é😀\r\n</b>',
    "<bb>&amp;lt;</bb>",
    " ",
  ];
  const odd = [
    ...[
      "<b>",
      "</b>",
      "</bb>",
      "</a>",
      "<b/",
      "<",
      ">",
      "&",
      "&#10;",
      "&x;",
      "]]>",
      "\u0001",
      "\uffff",
      "\r",
      "<!--c-->",
    ],
    ...[
      "<![CDATA[<]]>",
      "<?p?>",
      "<b r='1'/>",
      '<b r="1" r="2"/>',
      '<b r="1"t="2"/>',
      '<b r="\n"/>',
      "<b r/>",
      "<b-c/>",
    ],
    ...['<b constructor="1" __proto__="2"/>', "<b></b >", '<b r="<"/>', "<1/>"],
  ];
  const before = fc.constantFrom("", "", '<?xml version="1.0" encoding="UTF-8"?>\r\n', '<?xml version="2"?>', " ", "x");
  const after = fc.constantFrom("", "", "", "\n", "x", "<a/>");
  let scanned = 0;
  fc.assert(
    fc.property(before, strungFrom(sound, 3), strungFrom(odd, 1), strungFrom(sound, 2), after, (...parts) => {
      const xml = `${parts[0]}<a>${parts.slice(1, -1).join("")}</a>${parts.at(-1)}`;
      scanned += scanPlainXml(xml) ? 1 : 0;
      expect(outcome(parseXml, xml)).toBe(outcome(parseAnyXml, xml));
    }),
    { seed: 15, numRuns: 3000 },
  );
  expect(scanned).toBeGreaterThan(500);
});

test("every part of a released workbook is plain XML", () => {
  const file = new Package(readFileSync("test/fixtures/release-1/tailwater-pump.xlsx"));
  for (const path of file.parts.keys())
    expect(JSON.stringify(scanPlainXml(file.text(path)))).toBe(JSON.stringify(parseAnyXml(file.text(path), path)));
});
