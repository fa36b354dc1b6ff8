export type SurveyUnit = "ft" | "m";

/** A line's leading columns, as surveyors name them: P point, N northing, E easting, Z elevation. */
export const COLUMN_ORDERS = ["PNEZ", "PENZ", "NEZ", "ENZ"] as const;
export type ColumnOrder = (typeof COLUMN_ORDERS)[number];

/** Answers to what a file leaves in doubt. Each overrides whatever the file says or suggests. */
export interface SurveyOptions {
  layout?: "points" | "grid";
  order?: ColumnOrder;
  unit?: SurveyUnit;
  decimal?: "." | ",";
  /** Lists bad lines in `badLines` and reads the rest. Without it, a bad line is an error. */
  skipBadLines?: boolean;
}

/** Something that the file does not settle. The option of that name does. */
export interface Doubt {
  option: "layout" | "order" | "unit" | "decimal";
  /** What is unclear, and what was taken meanwhile. */
  message: string;
}

export interface SurveyLine {
  /** Counted from 1, as an editor shows it. */
  line: number;
  text: string;
}

export interface BadLine extends SurveyLine {
  reason: string;
}

export interface SurveyPoint {
  easting: number;
  northing: number;
  elevation: number;
  line: number;
}

export type SurveyData =
  | {
      layout: "points";
      points: SurveyPoint[];
      /** Undefined where a header sets the columns in some other order. */
      order: ColumnOrder | undefined;
    }
  | { layout: "grid"; /** Rows of elevations as the file has them. Null is no stake. */ grid: (number | null)[][] };

/** What one layout's reader makes of the lines. */
export interface Reading {
  data: SurveyData;
  /** Titles, headings and comments. */
  otherLines: SurveyLine[];
  badLines: BadLine[];
  doubts: Doubt[];
  /** As the column headings give it. */
  unit?: SurveyUnit;
}

export type Survey = SurveyData &
  Omit<Reading, "data" | "unit"> & {
    /** Of every figure: they are not converted. Undefined if neither the file nor the options say. */
    unit: SurveyUnit | undefined;
    encoding: "UTF-8" | "UTF-16" | "Windows-1252";
    separator: "comma" | "semicolon" | "tab" | "bar" | "space";
    decimal: "." | ",";
  };
