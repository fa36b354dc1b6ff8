import { lazy, type ComponentType } from "react";
import type { SheetSpec } from "../../sheet/spec";
import type { Workbook } from "../../sheet/workbook";

export interface SetupProps {
  workbook: Workbook;
  /** True while the sheet is going in. */
  busy: boolean;
  /** Inserts the sheet and closes the step. If that fails the step stays open, under the reason. */
  insert: (spec: SheetSpec) => void;
  cancel: () => void;
}

/** The questions that a form asks before a blank one is inserted, by the form's id. One may be `React.lazy`. */
export const SETUPS: Record<string, ComponentType<SetupProps>> = {
  "land-leveling": lazy(() => import("./leveling/setup")),
};
