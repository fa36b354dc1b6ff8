export * from "./functions/topics";
export { CellError, type Cell, type Input, type Result } from "./functions/cells/cell";
export { readSurvey } from "./functions/leveling/read-survey";
export type { Survey, SurveyOptions, SurveyPoint } from "./core/leveling/survey/survey";
