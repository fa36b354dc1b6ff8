import { Body1Strong, Caption1, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";

const useStyles = makeStyles({
  stack: { display: "flex", flexDirection: "column", minWidth: 0 },
  small: { rowGap: tokens.spacingVerticalXXS },
  medium: { rowGap: tokens.spacingVerticalS },
  large: { rowGap: tokens.spacingVerticalL },
  row: { display: "flex", flexWrap: "wrap", alignItems: "center", gap: tokens.spacingHorizontalS },
  heading: { margin: 0 },
  hint: { color: tokens.colorNeutralForeground3 },
  code: {
    display: "block",
    padding: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
    whiteSpace: "pre-wrap",
  },
  bullets: { margin: 0, paddingLeft: tokens.spacingHorizontalXL },
  list: {
    margin: 0,
    padding: 0,
    listStyleType: "none",
    "> li": { borderTop: `${tokens.strokeWidthThin} solid ${tokens.colorNeutralStroke2}` },
  },
  padded: { "> li": { paddingBlock: tokens.spacingVerticalS } },
});

interface Props {
  children: ReactNode;
}

export function Stack({ children, gap = "medium" }: Props & { gap?: "small" | "medium" | "large" }): ReactElement {
  const styles = useStyles();
  return <div className={mergeClasses(styles.stack, styles[gap])}>{children}</div>;
}

export function Row({ children }: Props): ReactElement {
  return <div className={useStyles().row}>{children}</div>;
}

export function Heading({ children, level = "h2" }: Props & { level?: "h2" | "h3" }): ReactElement {
  return (
    <Body1Strong as={level} className={useStyles().heading}>
      {children}
    </Body1Strong>
  );
}

export function Section({ title, level, children }: Props & { title: string; level?: "h2" | "h3" }): ReactElement {
  return (
    <section>
      <Stack>
        <Heading level={level}>{title}</Heading>
        {children}
      </Stack>
    </section>
  );
}

/** Small print. */
export function Hint({ children }: Props): ReactElement {
  return <Caption1 className={useStyles().hint}>{children}</Caption1>;
}

export function Code({ children }: Props): ReactElement {
  return <code className={useStyles().code}>{children}</code>;
}

/** Holds `li` elements, with a rule between them. A `flush` list leaves the padding to its items. */
export function List({ children, flush }: Props & { flush?: boolean }): ReactElement {
  const styles = useStyles();
  return <ul className={mergeClasses(styles.list, !flush && styles.padded)}>{children}</ul>;
}

export function Bullets({ items }: { items: string[] }): ReactElement {
  return (
    <ul className={useStyles().bullets}>
      {items.map((item) => (
        <li key={item}>{item}</li>
      ))}
    </ul>
  );
}
