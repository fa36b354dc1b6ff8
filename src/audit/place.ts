import { cellAddress, type Position } from "../sheet/address";

/** A cell anywhere in the workbook. */
export interface Place extends Position {
  sheet: string;
}

/** `Pump!B3`: for people to read, and as a key. */
export function placeName(place: Place): string {
  return `${place.sheet}!${cellAddress(place)}`;
}

export function bySheet<T extends Place>(items: T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const group = groups.get(item.sheet);
    if (group) group.push(item);
    else groups.set(item.sheet, [item]);
  }
  return groups;
}
