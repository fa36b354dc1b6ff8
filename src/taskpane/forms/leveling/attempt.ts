import { messageOf } from "../../../core/errors";

export type Attempt<T> = { value: T; error?: undefined } | { value?: undefined; error: string };

/** The result of work that may refuse its input, or the words of the refusal. */
export function attempt<T>(work: () => T): Attempt<T> {
  try {
    return { value: work() };
  } catch (thrown) {
    return { error: messageOf(thrown) };
  }
}
