import { defineForm, exampleNote, gap, jobHeading, signatures, type Form } from "../kit";
import { benchWorkings } from "./benches";
import { checks } from "./checks";
import { asBuilt, cutSheet } from "./cut-sheet";
import { design } from "./design";
import { earthwork } from "./earthwork";
import { fringes } from "./fringes";
import { STAKE_WIDTH_PX, STAKES_ACROSS, USUAL_SHAPE, type Shape } from "./shape";
import { surfaces } from "./surfaces";
import { survey } from "./survey";

const LABEL_WIDTH_PX = 48;

/** The form for a grid of any size. */
export function levelingForm(shape: Shape): Form {
  return defineForm({
    id: "land-leveling",
    version: 1,
    title: "Land leveling",
    sheetName: "Land leveling",
    paper: "CO652.0710(e) and Figure CO7-6",
    description:
      "From a grid survey to a cut sheet by any of five methods, with four-point quantities, benches and checkout.",
    columnWidthsPx: [LABEL_WIDTH_PX, ...new Array<number>(STAKES_ACROSS).fill(STAKE_WIDTH_PX)],
    valueColumn: 9,
    blocks: [
      jobHeading(),
      exampleNote(
        "The first four stakes of rows 1 and 2, their design, and the part squares and triangles are the publication's. The rest is made up to fill a field.",
      ),
      survey(shape),
      design(shape),
      surfaces(shape),
      benchWorkings(shape),
      fringes,
      earthwork(shape),
      checks(shape),
      gap(),
      signatures(),
      cutSheet(shape),
      asBuilt(shape),
    ],
  });
}

export const landLeveling = levelingForm(USUAL_SHAPE);
