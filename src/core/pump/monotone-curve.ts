/** The slope at an end, from the two intervals nearest it, limited so that the curve does not overshoot. */
function endSlope([near, far]: number[], [nearSlope, farSlope]: number[]): number {
  if (far === undefined) return nearSlope;
  const slope = ((2 * near + far) * nearSlope - near * farSlope) / (near + far);
  if (slope * nearSlope <= 0) return 0;
  return Math.abs(slope) > 3 * Math.abs(nearSlope) ? 3 * nearSlope : slope;
}

/**
 * The monotone cubic of Fritsch and Butland (PCHIP) through points whose `xs` increase. The result gives y at a share,
 * from 0 to 1, of the way from one point to the next.
 */
export function monotoneCurve(xs: readonly number[], ys: readonly number[]): (point: number, share: number) => number {
  const widths = xs.slice(1).map((x, index) => x - xs[index]);
  const chords = widths.map((width, index) => (ys[index + 1] - ys[index]) / width);
  const slopes = xs.map((_, index) => {
    if (index === 0) return endSlope(widths, chords);
    if (index === widths.length) return endSlope(widths.slice(-2).reverse(), chords.slice(-2).reverse());
    const [before, after] = [chords[index - 1], chords[index]];
    if (before * after <= 0) return 0;
    const [first, second] = [2 * widths[index] + widths[index - 1], widths[index] + 2 * widths[index - 1]];
    return (first + second) / (first / before + second / after);
  });
  return (point, share) => {
    const rest = 1 - share;
    const leaving = ys[point] * (1 + 2 * share) + slopes[point] * widths[point] * share;
    const arriving = ys[point + 1] * (1 + 2 * rest) - slopes[point + 1] * widths[point] * rest;
    return leaving * rest ** 2 + arriving * share ** 2;
  };
}
