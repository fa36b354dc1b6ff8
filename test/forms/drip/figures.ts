import type { OpenForm } from "../../support/form";

/** A column's cells, less those that show nothing. */
export function filled(form: OpenForm, name: string) {
  return form.list(name).filter((value) => value !== "" && value !== null);
}

/** How many of the form's checks start with each word. */
export function verdicts(form: OpenForm): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const name of form.names.filter((each) => each.startsWith("check_"))) {
    const [word] = String(form.get(name)).split(":");
    counts[word] = (counts[word] ?? 0) + 1;
  }
  return counts;
}
