/** The manifest's Id. Saved workbooks find the add-in by it, so it never changes. */
export const ADD_IN_ID = "2c9adc20-c7c7-4ee0-b547-5ed9d5281ccc";
