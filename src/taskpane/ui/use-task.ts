import { useCallback, useRef, useState } from "react";
import { messageOf } from "../../core/errors";

export interface Task {
  busy: boolean;
  /** Why the last piece of work failed, in words for the user. */
  error: string | undefined;
  /** Starts the work, unless earlier work is still running: a double click inserts one form. */
  run: (work: () => Promise<void>) => void;
  clearError: () => void;
}

/** Work on the workbook that takes time and may fail. */
export function useTask(): Task {
  const running = useRef(false);
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string>();
  const clearError = useCallback((): void => setError(undefined), []);
  const run = useCallback((work: () => Promise<void>): void => {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    setError(undefined);
    void Promise.resolve()
      .then(work)
      .catch((thrown: unknown) => setError(messageOf(thrown)))
      .finally(() => {
        running.current = false;
        setBusy(false);
      });
  }, []);
  return { busy, error, run, clearError };
}
