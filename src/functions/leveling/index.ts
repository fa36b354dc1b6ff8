export { CONTOURGRID } from "./contour-grid";
export { LEVELOPTIMAL, LEVELPLANE, PLANEFIT } from "./design";
export { CUTFILL, EARTHWORK, GRADECHECK, LEVELSHIFT } from "./earthwork";
export { FOURPOINTCUT, FOURPOINTFILL, TRIANGLECUT, TRIANGLEFILL } from "./four-point";
export { SURVEYGRID } from "./survey-grid";
