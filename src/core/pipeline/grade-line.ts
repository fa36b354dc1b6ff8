import { BadInput } from "../errors";
import { requireAscending, type ProfilePoint } from "./profile";

/** `elevationFt` is the ground's. */
export interface GradePoint extends ProfilePoint {
  /** For the reach that ends here. */
  lossFtPer1000Ft: number;
  /** The highest ground that a hydrant here serves; its own unless given. */
  servedGroundFt?: number;
}

export interface Grade {
  elevationFt: number;
  /** The hydrant whose need sets it, or the high ground that the water must clear on its way to one. */
  setBy: "hydrant" | "ground";
  setAtFt: number;
}

/** The two differ only across a line valve. Undefined where no hydrant puts the line under pressure. */
export interface GradesAtStation {
  upstream: Grade | undefined;
  downstream: Grade | undefined;
}

function higher(first: Grade | undefined, second: Grade | undefined): Grade | undefined {
  return first && second && second.elevationFt > first.elevationFt ? second : (first ?? second);
}

function groundAt({ elevationFt, stationFt }: GradePoint): Grade {
  return { elevationFt, setBy: "ground", setAtFt: stationFt };
}

function hydrantNeed(point: GradePoint, headFt: number): Grade | undefined {
  if (!point.fittings.hydrant) return undefined;
  const elevationFt = (point.servedGroundFt ?? point.elevationFt) + headFt;
  return higher({ elevationFt, setBy: "hydrant", setAtFt: point.stationFt }, groundAt(point));
}

/** At each station, the highest grade that any hydrant beyond it needs. */
function flowingGrades(points: readonly GradePoint[], needs: readonly (Grade | undefined)[]): (Grade | undefined)[] {
  const grades = new Array<Grade | undefined>(points.length).fill(undefined);
  for (let index = points.length - 2; index >= 0; index -= 1) {
    const beyond = higher(needs[index + 1], grades[index + 1]);
    if (!beyond) continue;
    const [here, next] = [points[index], points[index + 1]];
    const frictionFt = (next.lossFtPer1000Ft * (next.stationFt - here.stationFt)) / 1000;
    grades[index] = higher({ ...beyond, elevationFt: beyond.elevationFt + frictionFt }, groundAt(here));
  }
  return grades;
}

/**
 * The highest hydraulic grade line that the system can reach, after Nebraska Supplement A. Each hydrant runs alone at
 * full flow: upstream of it the line climbs by friction and clears the ground; downstream the water stands level as
 * far as the next line valve.
 *
 * Friction raises every hydrant's line alike, so only the highest need be carried along: one pass each way serves any
 * number of hydrants.
 */
export function highestGrades(points: readonly GradePoint[], headFt: number): GradesAtStation[] {
  requireAscending(points);
  const needs = points.map((point) => hydrantNeed(point, headFt));
  if (!needs.some(Boolean)) {
    throw new BadInput(
      'items has no hydrant, and so nothing sets the grade line. Mark at least one station "hydrant".',
    );
  }
  const flowing = flowingGrades(points, needs);
  let standing: Grade | undefined;
  return points.map(({ fittings }, index) => {
    standing = higher(needs[index], standing);
    const upstream = higher(standing, flowing[index]);
    if (fittings.lineValve) standing = undefined;
    return { upstream, downstream: higher(standing, flowing[index]) };
  });
}

/** A vent stands clear of the ground even where the grade line does not reach it. */
export function ventTopFt(grade: Grade, groundFt: number, freeboardFt: number): number {
  return Math.max(grade.elevationFt, groundFt) + freeboardFt;
}
