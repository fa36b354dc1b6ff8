/** The inputs do not describe a real design. The message says what to change. */
export class BadInput extends Error {}

/** The inputs are sound, but nothing satisfies them. The message says why. */
export class NoAnswer extends Error {}

export function messageOf(thrown: unknown): string {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
