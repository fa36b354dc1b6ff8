import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  button: {
    ...typographyStyles.caption1,
    display: "flex",
    flexDirection: "column",
    rowGap: tokens.spacingVerticalXXS,
    width: "100%",
    padding: `${tokens.spacingVerticalSNudge} ${tokens.spacingHorizontalXS}`,
    border: "none",
    backgroundColor: "transparent",
    color: "inherit",
    textAlign: "left",
    overflowWrap: "anywhere",
    cursor: "pointer",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
    ":focus-visible": {
      outline: `${tokens.strokeWidthThick} solid ${tokens.colorStrokeFocus2}`,
      outlineOffset: "-2px",
    },
  },
  title: { ...typographyStyles.caption1Strong, color: tokens.colorBrandForeground2 },
});

interface Props {
  title: string;
  children: ReactNode;
  /** Whether Tab passes over it, in a list that the arrow keys move through. */
  skipped?: boolean;
  onClick: (button: HTMLElement) => void;
}

/** A whole row of a list that acts when pressed. */
export function ListButton({ title, children, skipped, onClick }: Props): ReactElement {
  const styles = useStyles();
  return (
    <button
      type="button"
      tabIndex={skipped ? -1 : undefined}
      className={styles.button}
      onClick={({ currentTarget }) => onClick(currentTarget)}
    >
      <span className={styles.title}>{title}</span>
      {children}
    </button>
  );
}
