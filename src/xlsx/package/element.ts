export interface Element {
  /** Without its namespace prefix, which differs between the programs that write workbooks. */
  name: string;
  /** `x:`, or empty. */
  prefix: string;
  attributes: Record<string, string | undefined>;
  children: Element[];
  text: string;
  start: number;
  /** Just past its opening tag. */
  opened: number;
  end: number;
}

/** Takes each child of `<sheetData>` or the like as it is read, so that a large part is never all in memory. */
export interface Stream {
  within: string;
  take: (element: Element) => void;
}
