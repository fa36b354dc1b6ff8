import { Button, makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Problem } from "../../audit/call-problems";
import type { Report } from "../../audit/check-workbook";
import type { DesignCheck } from "../../audit/design-checks";
import type { Mend } from "../../audit/mend";
import { placeName, type Place } from "../../audit/place";
import { Code, Hint, Row } from "../ui/layout";
import { ListButton } from "../ui/list-button";
import { FindingList } from "./finding-list";
import { isFailed } from "./report-words";

const useStyles = makeStyles({
  mend: { padding: `0 ${tokens.spacingHorizontalXS} ${tokens.spacingVerticalS}` },
  change: { alignSelf: "stretch" },
});

interface Props {
  report: Report;
  onGo: (place: Place) => void;
  onMend: (mends: Mend[]) => void;
}

function BrokenCall({ mend, onGo, onMend }: Omit<Props, "report"> & { mend: Mend }): ReactElement {
  const styles = useStyles();
  return (
    <>
      <ListButton title={placeName(mend)} onClick={() => onGo(mend)}>
        <span className={styles.change}>
          Before <Code>{mend.before}</Code>
        </span>
        <span className={styles.change}>
          After <Code>{mend.after}</Code>
        </span>
      </ListButton>
      <div className={styles.mend}>
        <Button size="small" aria-label={`Mend ${placeName(mend)}`} onClick={() => onMend([mend])}>
          Mend
        </Button>
      </div>
    </>
  );
}

/** What a check found, the most pressing first. Each row goes to its cell. */
export function Findings({ report, ...actions }: Props): ReactElement {
  const { onGo, onMend } = actions;
  const problem = (item: Problem): ReactElement => (
    <ListButton title={placeName(item)} onClick={() => onGo(item)}>
      <b>{item.functionName ? `${item.functionName} gives ${item.code}` : item.code}</b>
      {item.message}
    </ListButton>
  );
  const check = (item: DesignCheck): ReactElement => (
    <ListButton title={placeName(item)} onClick={() => onGo(item)}>
      <b>{item.label}</b>
      {item.text}
    </ListButton>
  );
  const mendAll = report.broken.length > 1 && (
    <Row>
      <Button onClick={() => onMend(report.broken)}>Mend all</Button>
    </Row>
  );
  return (
    <>
      <FindingList title="Broken calls" items={report.broken} lead={mendAll}>
        {(mend) => <BrokenCall mend={mend} {...actions} />}
      </FindingList>
      <FindingList title="Errors" items={report.causes}>
        {problem}
      </FindingList>
      <FindingList title="Entries to mend" items={report.troubles}>
        {(trouble) => (
          <ListButton title={`${trouble.sheet}, row ${trouble.row + 1}`} onClick={() => onGo(trouble)}>
            {trouble.text}
          </ListButton>
        )}
      </FindingList>
      <FindingList title="Failed design checks" items={report.checks.filter(isFailed)}>
        {check}
      </FindingList>
      <FindingList
        folded
        title="Calls that inherit an error"
        items={report.inherited}
        lead={<Hint>These clear once the cells above are mended.</Hint>}
      >
        {problem}
      </FindingList>
      <FindingList
        folded
        title="Errors that a formula hides"
        items={report.caught}
        lead={<Hint>The call failed, but its cell shows something else, as with IFERROR.</Hint>}
      >
        {problem}
      </FindingList>
      <FindingList
        folded
        title="Checks not made"
        lead={<Hint>They wait for inputs, or do not apply to this design.</Hint>}
        items={report.checks.filter(({ verdict }) => verdict === "waiting")}
      >
        {check}
      </FindingList>
    </>
  );
}
