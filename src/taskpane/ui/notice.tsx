import { makeStyles, MessageBar, MessageBarActions, MessageBarBody, tokens } from "@fluentui/react-components";
import type { MessageBarIntent } from "@fluentui/react-components";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";

const useStyles = makeStyles({ body: { minWidth: 0, paddingRight: tokens.spacingHorizontalM } });

interface Props {
  intent: MessageBarIntent;
  children: ReactNode;
  /** Buttons, under the message. */
  actions?: ReactNode;
}

/** A message that a screen reader announces. An outcome scrolls into view, since its button may be at the very bottom. */
export function Notice({ intent, children, actions }: Props): ReactElement {
  const styles = useStyles();
  const bar = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (intent !== "info") bar.current?.scrollIntoView({ block: "nearest" });
  }, [intent]);
  return (
    <MessageBar ref={bar} intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"}>
      <MessageBarBody className={styles.body}>{children}</MessageBarBody>
      {actions && <MessageBarActions>{actions}</MessageBarActions>}
    </MessageBar>
  );
}
