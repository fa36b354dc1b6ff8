import { makeStyles, MessageBar, MessageBarActions, MessageBarBody, tokens } from "@fluentui/react-components";
import type { MessageBarIntent } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({ body: { minWidth: 0, paddingRight: tokens.spacingHorizontalM } });

interface Props {
  intent: MessageBarIntent;
  children: ReactNode;
  /** Buttons, under the message. */
  actions?: ReactNode;
}

/** A message that a screen reader announces. */
export function Notice({ intent, children, actions }: Props): ReactElement {
  const styles = useStyles();
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"}>
      <MessageBarBody className={styles.body}>{children}</MessageBarBody>
      {actions && <MessageBarActions>{actions}</MessageBarActions>}
    </MessageBar>
  );
}
