import fc from "fast-check";
import { FUNCTIONS } from "../../src/functions";
import { CellError, errorInCell, type Input, type Result } from "../../src/functions/cells/cell";
import { INTERNAL_FAULT } from "../../src/functions/cells/refusal";

const SEED = 447;
const NUMBERS = [
  0,
  -0,
  1,
  -1,
  2,
  3,
  0.5,
  0.1,
  0.001,
  1e-6,
  1e-300,
  5e-324,
  8,
  12,
  60,
  100,
  120,
  1e6,
  1e15,
  1e300,
  NaN,
  Infinity,
];
const TEXTS = [
  "",
  " ",
  "x",
  "-",
  "0 ft",
  "3:1",
  "7+10",
  "1/2",
  "1/0",
  "4 cfs",
  "60%",
  "8 PIP SDR 51",
  "PE",
  "hydrant",
  "=1+1",
  "1e999",
  "constructor",
];

const cell = fc.oneof(
  fc.constantFrom(...NUMBERS),
  fc.double({ min: -10, max: 300, noNaN: true }),
  fc.constantFrom<string | boolean | null | Error>(...TEXTS, true, null, errorInCell("#DIV/0!")),
  fc.string({ maxLength: 6 }),
);
const range = fc
  .tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 3 }))
  .chain(([rows, columns]) =>
    fc.array(fc.array(cell, { minLength: columns, maxLength: columns }), { minLength: rows, maxLength: rows }),
  );

const cellsOf = (input: unknown) => (Array.isArray(input) ? (input as unknown[][]) : [[input]]);

/** The example's arguments with one cell replaced. */
function withCell(args: unknown[], index: number, spot: number, value: unknown): Input[] {
  const rows = cellsOf(args[index]).map((row) => [...row]);
  const row = rows[spot % rows.length];
  row[Math.floor(spot / rows.length) % row.length] = value;
  return Object.assign([...args], { [index]: rows }) as Input[];
}

const isSound = (result: Result) =>
  result instanceof CellError
    ? result.inherited ||
      (/^#(VALUE!|N\/A)$/.test(result.code) && result.message.length > 15 && !result.message.includes(INTERNAL_FAULT))
    : typeof result === "string" || Number.isFinite(result);

/** Errors compare by their words too. */
const comparable = (results: Result[][]) =>
  results.map((row) => row.map((each) => (each instanceof Error ? `${each.code} ${each.message}` : each)));

describe.each(FUNCTIONS.map((definition) => [definition.name, definition] as const))(
  "%s",
  (_, { examples, args, run }) => {
    test("gives each of its examples", async () => {
      expect(examples.length).toBeGreaterThan(0);
      for (const { args: inputs, at: [row, column] = [0, 0], gives, within = 1e-9 } of examples) {
        const result = (await run(inputs))[row][column];
        if (typeof gives === "string") expect(result).toBe(gives);
        else expect(Math.abs((result as number) - gives)).toBeLessThanOrEqual(within);
      }
    });

    test("gives a number, text or an explained error for any input", async () => {
      // Wholly random arguments seldom get past the first check, so each case spoils a sound call in a few places.
      const change = fc.tuple(fc.nat(args.length - 1), fc.nat(99), cell, fc.option(range, { freq: 2 }));
      const property = fc.asyncProperty(
        fc.constantFrom(...examples),
        fc.array(change, { minLength: 1, maxLength: 3 }),
        async (example, changes) => {
          let inputs = example.args as Input[];
          for (const [index, spot, value, whole] of changes) {
            inputs =
              whole && spot < 40
                ? Object.assign([...inputs], { [index]: whole })
                : withCell(inputs, index, spot, value);
          }
          const results = await run(inputs);
          expect(new Set(results.map((row) => row.length)).size).toBe(1);
          expect(comparable([results.flat().filter((result) => !isSound(result))])).toEqual([[]]);
        },
      );
      await fc.assert(property, { seed: SEED, numRuns: Number(process.env.FUZZ_RUNS ?? 120) });
    });

    test("reads a blank cell alike as null and as 0", async () => {
      for (const index of args.keys()) {
        for (const spot of [0, 1, 99]) {
          const [web, desktop] = [null, 0].map((blank) => withCell(examples[0].args, index, spot, blank));
          expect(comparable(await run(web))).toEqual(comparable(await run(desktop)));
        }
      }
    });
  },
);
