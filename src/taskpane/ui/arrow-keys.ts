import type { KeyboardEvent } from "react";

const KEYS = { across: ["ArrowLeft", "ArrowRight"], down: ["ArrowUp", "ArrowDown"] };

/**
 * Moves the focus among an element's buttons with the arrow keys, Home and End. Fluent's own arrow groups plant hidden
 * focusable elements, which screen readers can land on.
 */
export function arrowKeys(direction: keyof typeof KEYS): (event: KeyboardEvent<HTMLElement>) => void {
  const [back, on] = KEYS[direction];
  return (event) => {
    const buttons = [...event.currentTarget.querySelectorAll("button")];
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const to = { [back]: at - 1, [on]: (at + 1) % buttons.length, Home: 0, End: -1 }[event.key];
    if (to === undefined || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    buttons.at(to)?.focus();
  };
}
