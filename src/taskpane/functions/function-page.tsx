import { Body1, Caption1, Field, Input } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { figure } from "../../core/figure";
import type { Definition } from "../../functions/cells/definition";
import { exampleFormula, signature } from "../../functions/formula-text";
import { argumentHelp, resultHelp } from "../../help/wording";
import type { Workbook } from "../../sheet/workbook";
import { Code, Hint, Section, Stack } from "../ui/layout";
import { shownValue } from "../ui/words";
import { callFormula } from "./call-formula";
import { InsertFormula } from "./insert-formula";

/** A function's help, with a box for each argument to build a call from. */
export function FunctionPage({ workbook, definition }: { workbook: Workbook; definition: Definition }): ReactElement {
  const { summary, equation, notes, source, args, returns, examples } = definition;
  const [entries, setEntries] = useState(args.map(() => ""));
  const { formula, missing } = callFormula(definition, entries);
  return (
    <Stack gap="large">
      <Stack>
        <Body1>{summary}</Body1>
        <Code>{signature(definition)}</Code>
        <Caption1>{resultHelp(returns)}</Caption1>
      </Stack>
      <Section level="h3" title="Equation">
        <Code>{equation}</Code>
        {notes && <Caption1>{notes}</Caption1>}
        <Hint>Source: {source}</Hint>
      </Section>
      <Section level="h3" title="Arguments">
        <Hint>Type a number, a quantity such as 4 cfs, cells such as B3:B9, or a formula such as =B3*2.</Hint>
        {args.map((arg, index) => (
          <Field key={arg.name} label={arg.optional ? `${arg.name} (optional)` : arg.name} hint={argumentHelp(arg)}>
            <Input
              value={entries[index]}
              autoComplete="off"
              spellCheck={false}
              onChange={(_, { value }) => setEntries(entries.map((entry, other) => (other === index ? value : entry)))}
            />
          </Field>
        ))}
        <Code>{formula}</Code>
        <InsertFormula
          primary
          workbook={workbook}
          formula={formula}
          label="Insert into the active cell"
          obstacle={missing.length > 0 ? `Fill in ${missing.join(", ")} first.` : undefined}
        />
      </Section>
      <Section level="h3" title={examples.length === 1 ? "Example" : "Examples"}>
        {examples.map((example, index) => (
          <Stack key={index}>
            <Code>{exampleFormula(definition, example)}</Code>
            <Caption1>
              Gives {shownValue(example.gives)}
              {example.within ? `, to within ${figure(example.within)}` : ""}.
            </Caption1>
            <InsertFormula
              workbook={workbook}
              formula={exampleFormula(definition, { ...example, at: undefined })}
              label={examples.length === 1 ? "Insert example" : `Insert example ${index + 1}`}
            />
          </Stack>
        ))}
      </Section>
    </Stack>
  );
}
