/** The inputs do not describe a real design. The message says what to change. */
export class BadInput extends Error {}

/** The inputs are sound, but nothing satisfies them. The message says why. */
export class NoAnswer extends Error {}
