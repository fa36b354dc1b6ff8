/** `headgate report`, against LibreOffice printing a frozen copy of the same job. */
import { JOBS } from "../src/forms";
import { withCommands } from "./commands";
import { leastInTurns, type Figure } from "./measure";

const ROUNDS = 6;

export default (): Promise<Figure[]> =>
  withCommands((commands) =>
    JOBS.map(({ id }): Figure => {
      const [live, frozen] = [commands.path("live.xlsx"), commands.path("frozen.xlsx")];
      commands.headgateMs("new", id, "--example", "--force", "-o", live);
      commands.headgateMs("recalc", live, "--freeze", "-o", frozen);
      const [ours, theirs] = leastInTurns(
        ROUNDS,
        () => commands.headgateMs("report", live, "-o", commands.path("folder.pdf")),
        () => commands.sofficeMs(frozen, "pdf"),
      );
      return { name: `report of ${id}`, value: ours / theirs, unit: "times as long as soffice", atMost: 1 };
    }),
  );
