import { Button } from "@fluentui/react-components";
import { useEffect, useRef, useState, type ReactElement, type ReactNode } from "react";
import { figure } from "../../core/figure";
import { List, Row, Section } from "../ui/layout";

/** A damaged workbook may have a hundred thousand findings. */
const PAGE = 25;

interface Props<T> {
  title: string;
  items: T[];
  /** For findings that need no action: none shows until asked for. */
  folded?: boolean;
  /** Stands between the heading and the list. */
  lead?: ReactNode;
  children: (item: T) => ReactNode;
}

/** A counted section of the report, shown a page at a time. Nothing if it has no items. */
export function FindingList<T>({ title, items, folded, lead, children }: Props<T>): ReactElement | null {
  const [shown, setShown] = useState(folded ? 0 : PAGE);
  const [firstNew, setFirstNew] = useState<number>();
  const newItem = useRef<HTMLLIElement>(null);
  useEffect(() => newItem.current?.querySelector("button")?.focus(), [firstNew]);
  if (items.length === 0) return null;
  const more = Math.min(PAGE, items.length - shown);
  const label = `Show ${more}${shown > 0 ? " more" : ""}`;
  const showMore = (): void => {
    setFirstNew(shown);
    setShown(shown + PAGE);
  };
  return (
    <Section title={`${title} (${figure(items.length)})`}>
      {lead}
      {shown > 0 && (
        <List flush>
          {items.slice(0, shown).map((item, index) => (
            <li key={index} ref={index === firstNew ? newItem : undefined}>
              {children(item)}
            </li>
          ))}
        </List>
      )}
      {more > 0 && (
        <Row>
          <Button size="small" aria-label={`${label}: ${title}`} onClick={showMore}>
            {label}
          </Button>
        </Row>
      )}
    </Section>
  );
}
