import type { Area, Position } from "./address";
import type { Style } from "./spec";

/** No host has a style for a merged cell as a whole: each of its cells carries its own piece of the outline. */
export function styleWithin(merge: Area, { row, column }: Position, style: Style): Style {
  const { top, right, bottom, left } = style.borders ?? {};
  return {
    ...style,
    borders: {
      top: row === merge.row ? top : undefined,
      left: column === merge.column ? left : undefined,
      bottom: row === merge.row + merge.rows - 1 ? bottom : undefined,
      right: column === merge.column + merge.columns - 1 ? right : undefined,
    },
  };
}
