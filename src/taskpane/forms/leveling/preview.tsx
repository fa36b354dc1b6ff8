import { Caption1, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { figure } from "../../../core/figure";
import type { Grid } from "../../../core/leveling/grid";
import type { Survey } from "../../../core/leveling/survey/survey";
import { Hint } from "../../ui/layout";
import { count } from "../../ui/words";
import { stakeCount } from "./staking";

const POINTS_SHOWN = 3;
const OTHER_LINES_SHOWN = 10;
const PALEST = 0.15;

const useStyles = makeStyles({
  table: { width: "100%", fontSize: tokens.fontSizeBase200, textAlign: "right", tableLayout: "auto" },
  map: { width: "100%", maxHeight: "220px", fill: tokens.colorBrandForeground1 },
});

/** What was made of the text: its kind, the lines passed over, and the first points under their names. */
export function SurveyPreview({ name, survey }: { name: string; survey: Survey }): ReactElement {
  const styles = useStyles();
  const { otherLines, encoding, separator } = survey;
  const held =
    survey.layout === "points" ? count(survey.points.length, "point") : `a grid of ${count(survey.grid.length, "row")}`;
  const passed = otherLines.slice(0, OTHER_LINES_SHOWN).map(({ line }) => line);
  const more = otherLines.length - passed.length;
  return (
    <>
      <Caption1>
        {name}: {held} ({encoding}, separated by {separator}s).
        {passed.length > 0 &&
          ` Taken as titles, headings or comments: ${passed.length > 1 ? "lines" : "line"} ${passed.join(", ")}${more > 0 ? ` and ${figure(more)} more` : ""}.`}
      </Caption1>
      {survey.layout === "points" && (
        <table className={styles.table} aria-label="The first points">
          <thead>
            <tr>
              {["Line", "Easting", "Northing", "Elevation"].map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {survey.points.slice(0, POINTS_SHOWN).map(({ line, easting, northing, elevation }) => (
              <tr key={line}>
                <td>{line}</td>
                {[easting, northing, elevation].map((value, column) => (
                  <td key={column}>{value.toFixed(2)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}

/** The outline that the form will get, with higher ground in a stronger colour. */
export function GridPreview({ ground }: { ground: Grid }): ReactElement {
  const styles = useStyles();
  const heights = ground.flat().flatMap((cell) => cell ?? []);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const [rows, columns] = [ground.length, ground[0].length];
  return (
    <>
      <svg className={styles.map} viewBox={`0 0 ${columns} ${rows}`} role="img" aria-label="The field's outline">
        {ground.flatMap((cells, y) =>
          cells.flatMap((cell, x) =>
            cell === undefined ? (
              []
            ) : (
              <rect
                key={`${y} ${x}`}
                x={x}
                y={y}
                width={0.9}
                height={0.9}
                opacity={PALEST + ((1 - PALEST) * (cell - low)) / (high - low || 1)}
              />
            ),
          ),
        )}
      </svg>
      <Hint>
        {count(stakeCount(ground), "stake")} in {rows} rows and {columns} columns, from {low.toFixed(2)} ft (faint) to{" "}
        {high.toFixed(2)} ft (strong).
      </Hint>
    </>
  );
}
