import { Button, Caption1, Spinner } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { FORMS } from "../../forms";
import type { Form } from "../../forms/kit/form";
import type { SheetSpec } from "../../sheet/spec";
import type { Inserted, Workbook } from "../../sheet/workbook";
import { Heading, Hint, List, Row, Stack } from "../ui/layout";
import { LoadBoundary } from "../ui/load-boundary";
import { Notice } from "../ui/notice";
import { Subpage, useReturnFocus } from "../ui/subpage";
import { useTask } from "../ui/use-task";
import { SETUPS } from "./setups";

interface ItemProps {
  form: Form;
  busy: boolean;
  onInsert: (example: boolean, button: HTMLElement) => void;
  children: ReactNode;
}

function FormItem({ form, busy, onInsert, children }: ItemProps): ReactElement {
  const button = (label: string, example: boolean): ReactElement => (
    <Button
      size="small"
      disabledFocusable={busy}
      aria-label={`${label}: ${form.title}`}
      onClick={({ currentTarget }) => onInsert(example, currentTarget)}
    >
      {label}
    </Button>
  );
  return (
    <li data-form={form.id}>
      <Stack>
        <Stack gap="small">
          <Heading>{form.title}</Heading>
          <Hint>{form.paper}</Hint>
          <Caption1>{form.description}</Caption1>
        </Stack>
        <Row>
          {button("Insert blank", false)}
          {button("Insert example", true)}
        </Row>
        {children}
      </Stack>
    </li>
  );
}

export function FormsView({ workbook }: { workbook: Workbook }): ReactElement {
  const task = useTask();
  const [picked, setPicked] = useState<Form>();
  const [settingUp, setSettingUp] = useState(false);
  const [inserted, setInserted] = useState<Inserted>();
  const rememberOpener = useReturnFocus(settingUp);

  const insert = (build: () => SheetSpec): void =>
    task.run(async () => {
      setInserted(await workbook.insertSheet(build()));
      setSettingUp(false);
    });
  const pick = (form: Form, example: boolean, button: HTMLElement): void => {
    setPicked(form);
    setInserted(undefined);
    task.clearError();
    if (example || !SETUPS[form.id]) return insert(() => form.build({ example }));
    rememberOpener(button);
    setSettingUp(true);
  };
  const cancel = (): void => {
    task.clearError();
    setSettingUp(false);
  };

  const outcome = (
    <>
      {task.busy && <Spinner size="extra-tiny" label="Inserting…" />}
      {task.error && <Notice intent="error">{task.error}</Notice>}
      {inserted && (
        <Notice intent="success">
          {[`Inserted on the new sheet “${inserted.sheet}”.`, ...inserted.notices].join(" ")}
        </Notice>
      )}
    </>
  );
  const Setup = settingUp && picked ? SETUPS[picked.id] : undefined;
  return (
    <>
      {picked && Setup && (
        <Subpage title={picked.title} onBack={cancel}>
          <LoadBoundary>
            <Setup workbook={workbook} busy={task.busy} insert={(spec) => insert(() => spec)} cancel={cancel} />
          </LoadBoundary>
          {outcome}
        </Subpage>
      )}
      <div hidden={settingUp}>
        <Stack>
          <Hint>Each form goes onto a new sheet. An example holds its publication’s worked figures.</Hint>
          <List>
            {FORMS.map((form) => (
              <FormItem key={form.id} form={form} busy={task.busy} onInsert={(...choice) => pick(form, ...choice)}>
                {form === picked && !settingUp && outcome}
              </FormItem>
            ))}
          </List>
        </Stack>
      </div>
    </>
  );
}
