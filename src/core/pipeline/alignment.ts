import { requireAscending, type ProfilePoint } from "./profile";

/** CO652.0710(c)(1)(xi): a downward change of grade beyond this needs an air valve. */
const SHARP_BREAK_DEGREES = 10;
export const RADIANS_PER_DEGREE = Math.PI / 180;

/** The line's shape at one station. */
export interface Shape {
  summit: boolean;
  lowPoint: boolean;
  /** The change of grade, positive upward, where it is over `SHARP_BREAK_DEGREES`; otherwise 0. */
  sharpBreakDegrees: number;
  /** The whole angle between the reaches, in plan and profile together. */
  turnDegrees: number;
}

function turnRadians(gradeIn: number, gradeOut: number, bend: number): number {
  if (bend === 0) return Math.abs(gradeOut - gradeIn);
  const cosine = Math.cos(gradeIn) * Math.cos(gradeOut) * Math.cos(bend) + Math.sin(gradeIn) * Math.sin(gradeOut);
  return Math.acos(Math.max(-1, Math.min(1, cosine)));
}

/**
 * A flat top or bottom counts once, at its downstream end, to which the flow carries air and sediment. Either end of
 * the line can be a low point, since the check valve holds water back; neither is a summit.
 */
export function shapes(points: readonly ProfilePoint[]): Shape[] {
  requireAscending(points);
  const grades = points
    .slice(1)
    .map((next, index) =>
      Math.atan2(next.elevationFt - points[index].elevationFt, next.stationFt - points[index].stationFt),
    );
  let lastSlopingGrade = 0;
  return points.map(({ fittings }, index) => {
    const gradeIn = grades[index - 1] ?? grades[index];
    const gradeOut = grades[index] ?? gradeIn;
    const isEnd = index === grades.length;
    if (index > 0 && gradeIn !== 0) lastSlopingGrade = gradeIn;
    const breakDegrees = (gradeOut - gradeIn) / RADIANS_PER_DEGREE;
    return {
      summit: !isEnd && lastSlopingGrade > 0 && gradeOut < 0,
      lowPoint: lastSlopingGrade <= 0 && (isEnd || gradeOut > 0),
      sharpBreakDegrees: Math.abs(breakDegrees) > SHARP_BREAK_DEGREES ? breakDegrees : 0,
      turnDegrees:
        turnRadians(gradeIn, gradeOut, (fittings.bendDegrees ?? 0) * RADIANS_PER_DEGREE) / RADIANS_PER_DEGREE,
    };
  });
}
