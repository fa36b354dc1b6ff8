import { Checkbox } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { figure } from "../../../core/figure";
import { describeBadLine, parseSurvey } from "../../../core/leveling/survey/read";
import { Bullets } from "../../ui/layout";
import { Notice } from "../../ui/notice";
import { count } from "../../ui/words";
import { attempt } from "./attempt";
import { GridPreview, SurveyPreview } from "./preview";
import { AS_HEADED, Questions, type Answers } from "./questions";
import type { Source } from "./sources";
import { REACH, stake, type Staking } from "./staking";

const BAD_LINES_SHOWN = 10;

interface Props {
  source: Source;
  spacingFt: number | undefined;
  /** The controls that follow. They get the staking only when nothing about it is left to settle. */
  children: (staking: Staking | undefined) => ReactElement;
}

/** Shows what was understood of a survey, and asks about the rest. Its answers belong to one source: give it a key. */
export function SurveyStep({ source, spacingFt, children }: Props): ReactElement {
  const [answers, setAnswers] = useState<Answers>({});
  const [skipping, setSkipping] = useState(false);
  const [keepFar, setKeepFar] = useState(true);
  const { value: survey, error } = useMemo(() => {
    const { order, decimal = source.known.decimal } = answers;
    return attempt(() =>
      parseSurvey(source.bytes, {
        ...answers,
        decimal,
        order: order === AS_HEADED ? undefined : order,
        skipBadLines: true,
      }),
    );
  }, [source, answers]);
  const staked = useMemo(
    () => (survey && spacingFt !== undefined ? attempt(() => stake(survey, spacingFt, keepFar)) : undefined),
    [survey, spacingFt, keepFar],
  );
  const doubts = survey?.doubts.filter(({ option }) => !answers[option]) ?? [];
  const badLines = survey?.badLines ?? [];
  const more = badLines.length - BAD_LINES_SHOWN;
  const staking = staked?.value;
  const settled = doubts.length === 0 && (badLines.length === 0 || skipping);
  // Another reading has other bad lines, which the user has not yet agreed to lose.
  const answer = (next: Answers): void => {
    setAnswers(next);
    if (next.layout !== answers.layout || next.order !== answers.order || next.decimal !== answers.decimal)
      setSkipping(false);
  };
  return (
    <>
      {error && <Notice intent="error">{error}</Notice>}
      {survey && <SurveyPreview name={source.name} survey={survey} />}
      <Questions survey={survey} doubts={doubts} answers={answers} onAnswer={answer} />
      {badLines.length > 0 && (
        <>
          <Notice intent="warning">
            <Bullets
              items={[
                ...badLines.slice(0, BAD_LINES_SHOWN).map(describeBadLine),
                ...(more > 0 ? [`And ${figure(more)} more.`] : []),
              ]}
            />
          </Notice>
          <Checkbox
            label={`Go on without what is bad in ${count(badLines.length, "line")}`}
            checked={skipping}
            onChange={() => setSkipping(!skipping)}
          />
        </>
      )}
      {staked?.error && <Notice intent="error">{staked.error}</Notice>}
      {staking && <GridPreview ground={staking.ground} />}
      {staking && spacingFt !== undefined && staking.farStakes > 0 && (
        <Checkbox
          label={`Leave out ${count(staking.farStakes, "stake")} over ${figure(REACH * spacingFt)} ft from a surveyed point, as across a bay in the outline`}
          checked={!keepFar}
          onChange={() => setKeepFar(!keepFar)}
        />
      )}
      {children(settled ? staking : undefined)}
    </>
  );
}
