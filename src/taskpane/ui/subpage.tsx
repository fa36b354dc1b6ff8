import { Button, makeStyles, typographyStyles } from "@fluentui/react-components";
import { ArrowLeft20Regular } from "@fluentui/react-icons";
import { useEffect, useRef, type ReactElement, type ReactNode } from "react";
import { Stack } from "./layout";

const useStyles = makeStyles({
  bar: { display: "flex", alignItems: "center", columnGap: "4px", marginLeft: "-6px" },
  title: { ...typographyStyles.subtitle2, margin: 0, minWidth: 0, outlineStyle: "none" },
});

/** Remembers the control that opens a subpage, and gives it the focus again once the page is closed. */
export function useReturnFocus(open: boolean): (opener: HTMLElement) => void {
  const opener = useRef<HTMLElement>();
  useEffect(() => {
    if (!open) opener.current?.focus();
  }, [open]);
  return (element: HTMLElement): void => {
    opener.current = element;
  };
}

interface Props {
  title: string;
  onBack: () => void;
  children: ReactNode;
}

/** A page that opens in place of a list. It takes the focus, and Escape closes it. */
export function Subpage({ title, onBack, children }: Props): ReactElement {
  const styles = useStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => heading.current?.focus(), [title]);
  return (
    <div onKeyDown={({ key, defaultPrevented }) => key === "Escape" && !defaultPrevented && onBack()}>
      <Stack>
        <div className={styles.bar}>
          <Button appearance="subtle" icon={<ArrowLeft20Regular />} aria-label="Back" onClick={onBack} />
          <h2 ref={heading} tabIndex={-1} className={styles.title}>
            {title}
          </h2>
        </div>
        {children}
      </Stack>
    </div>
  );
}
