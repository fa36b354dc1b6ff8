import { PIPES, pipesOf, type Pipe } from "../../../src/core/pipe/catalogue";
import { PIPESECTIONS, PIPESIZES } from "../../../src/functions/drip";
import { seeded, seeds } from "./designs";
import { LINES } from "./exhibit";

const FAMILY = "IPS SDR 32.5";
const weight = (pipe: Pipe) => Number(pipe.outsideDiameterIn) ** 2 - pipe.insideDiameterIn ** 2;
const withBore = (bore: unknown) => pipesOf(FAMILY).find((pipe) => pipe.insideDiameterIn === bore) as Pipe;
const greatest = (table: unknown[][], column: number) => Math.max(...table.slice(1).map((row) => Number(row[column])));
const chosen = (table: unknown[][]) => table.slice(1).map(([, name]) => PIPES.find((pipe) => pipe.name === name)!);

/** Every way to give `count` sections sizes that never grow. */
function* telescopes(sizes: Pipe[], count: number): Generator<Pipe[]> {
  if (count === 0) return yield [];
  for (const [index, pipe] of sizes.entries()) {
    for (const rest of telescopes(sizes.slice(0, index + 1), count - 1)) yield [pipe, ...rest];
  }
}

test.each(seeds(60))("PIPESIZES costs what the best of all designs costs, on line %i", (seed) => {
  const { between, whole } = seeded(seed);
  const priced = seed % 2 === 0;
  const sizes = priced ? pipesOf(FAMILY).slice(1, 7) : pipesOf("IPS SDR 64");
  // Prices that do not always rise with size, as when a common size is cheaper than an odd one.
  const prices = new Map(sizes.map((pipe) => [pipe, weight(pipe) * (priced ? between(0.6, 1.6) : 1)]));
  const lengths = seeds(whole(2, 6)).map(() => between(20, 400));
  const outlets = lengths.map(() => (priced ? between(0, 50) : between(0, 300)));
  const rises = lengths.map(() => between(-4, 3));
  const [maxLoss, maxVelocity] = [between(1, 12), between(3, 8)];
  const cost = (pipes: Pipe[]) => pipes.reduce((sum, pipe, row) => sum + prices.get(pipe)! * lengths[row], 0);
  const serves = (pipes: Pipe[]) => {
    const bores = pipes.map((pipe) => pipe.insideDiameterIn);
    const table = PIPESECTIONS(lengths, outlets, rises, bores, 150);
    return greatest(table, 3) <= maxLoss && greatest(table, 4) <= maxVelocity;
  };
  const best = Math.min(...[...telescopes(sizes, lengths.length)].filter(serves).map(cost));

  const rows = priced ? sizes.map((pipe) => [pipe.name, prices.get(pipe)]) : null;
  const call = () => PIPESIZES(lengths, outlets, rises, sizes[0].family, maxLoss, maxVelocity, rows);
  if (best === Infinity) return expect(call).toThrow(expect.objectContaining({ code: "#N/A" }));
  expect(serves(chosen(call()))).toBe(true);
  expect(cost(chosen(call())) / best).toBeCloseTo(1, 9);
});

test("the 33-section submain comes out lighter than the printed sizes, within their loss and velocity", () => {
  const [lengths, outlet, rise, bores, c] = LINES["33-section submain"].args;
  const printed = PIPESECTIONS(lengths, outlet, rise, bores, c);
  const ours = PIPESIZES(lengths, outlet, rise, FAMILY, greatest(printed, 3), greatest(printed, 4));
  const total = (pipes: Pipe[]) => pipes.reduce((sum, pipe) => sum + weight(pipe), 0);
  expect(total(chosen(ours))).toBeLessThan(total(bores.map(withBore)));
  expect(greatest(ours, 3)).toBeLessThanOrEqual(greatest(printed, 3));
  expect(greatest(ours, 4)).toBeLessThanOrEqual(greatest(printed, 4));
});

test("a fall further on does not excuse a loss over the limit before it", () => {
  expect(() => PIPESIZES([100, 100], 5, [3, -20], "PE", 2)).toThrow(/by section 1, and max_total_loss is 2 ft/);
});

test("says so when even the largest size is too fast", () => {
  expect(() => PIPESIZES([100, 100], 50, 0, "PE", 100)).toThrow(/Even 2 PE, the largest size, runs at 9.561 ft\/s/);
});

test("prices may have a dollar sign, blank rows and other families", () => {
  const prices = [["1 PE", "$0.90"], ["2 PE", 0.5], ["8 PIP SDR 51", 0.1], [null, null]]; // prettier-ignore
  expect(PIPESIZES([100, 100], 1, 0, "PE", 50, 5, prices)[2][1]).toBe("2 PE");
});

test.each([
  [[["1 PE"]], /not two columns wide/],
  [[["1 PE", null]], /prices \(row 1\) is missing/],
  [[["1 PE", 1], ["1 PE", 2]], /lists 1 PE again/], // prettier-ignore
  [[["8 PIP SDR 51", 1]], /no pipe of the family PE/],
])("refuses the prices %j", (prices, message) => {
  expect(() => PIPESIZES([100, 100], 1, 0, "PE", 50, 5, prices)).toThrow(message);
});

test("refuses more than 500 sections", () => {
  expect(() => PIPESIZES(new Array(501).fill(10), 1, 0, FAMILY, 50)).toThrow(/The limit is 500/);
});
