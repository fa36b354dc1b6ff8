import type { SheetSpec } from "../../sheet/spec";

export interface Form {
  /** As `headgate new` takes it. */
  id: string;
  /** Rises when a named cell changes its meaning. */
  version: number;
  title: string;
  /** The paper sheet that it follows. */
  paper: string;
  /** One sentence for the pane. */
  description: string;
  build: (options: { example: boolean }) => SheetSpec;
}
