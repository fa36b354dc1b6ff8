import { SearchBox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { FUNCTIONS } from "../../functions";
import type { Definition, Topic } from "../../functions/cells/definition";
import type { Workbook } from "../../sheet/workbook";
import { arrowKeys } from "../ui/arrow-keys";
import { Hint, List, Section, Stack } from "../ui/layout";
import { ListButton } from "../ui/list-button";
import { Subpage, useReturnFocus } from "../ui/subpage";
import { count } from "../ui/words";
import { FunctionPage } from "./function-page";
import { searchFunctions } from "./search";

const TOPIC_ORDER: Record<Topic, number> = {
  Pipe: 0,
  Pump: 1,
  "Tailwater pit": 2,
  Pipeline: 3,
  "Drip and trickle": 4,
  "Land leveling": 5,
  General: 6,
};
const BY_TOPIC = [...FUNCTIONS].sort((a, b) => TOPIC_ORDER[a.topic] - TOPIC_ORDER[b.topic]);
const TOPICS = [...new Set(BY_TOPIC.map(({ topic }) => topic))];

export function FunctionsView({ workbook }: { workbook: Workbook }): ReactElement {
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState<Definition>();
  const rememberOpener = useReturnFocus(open !== undefined);
  const [visited, setVisited] = useState<Definition>();
  const found = searchFunctions(BY_TOPIC, query);
  // The list is one stop for Tab, and the arrow keys move within it.
  const tabStop = visited && found.includes(visited) ? visited : found[0];
  const show = (definition: Definition, opener: HTMLElement): void => {
    rememberOpener(opener);
    setOpen(definition);
  };
  const list = (definitions: Definition[]): ReactElement => (
    <List flush>
      {definitions.map((definition) => (
        <li key={definition.name} onFocus={() => setVisited(definition)}>
          <ListButton
            title={definition.name}
            skipped={definition !== tabStop}
            onClick={(button) => show(definition, button)}
          >
            {definition.summary}
          </ListButton>
        </li>
      ))}
    </List>
  );
  return (
    <>
      {open && (
        <Subpage title={open.name} onBack={() => setOpen(undefined)}>
          <FunctionPage workbook={workbook} definition={open} />
        </Subpage>
      )}
      <div hidden={open !== undefined}>
        <Stack>
          <SearchBox
            aria-label="Search functions"
            placeholder="Search: friction, pump, emitter…"
            value={query}
            onChange={(_, { value }) => setQuery(value)}
            onKeyDown={(event) => {
              if (event.key !== "Enter" || found.length === 0) return;
              event.preventDefault();
              show(found[0], event.currentTarget);
            }}
          />
          <div role="status">
            <Hint>{found.length > 0 ? count(found.length, "function") : `No function matches “${query.trim()}”.`}</Hint>
          </div>
          <div onKeyDown={arrowKeys("down")}>
            {query.trim() ? (
              list(found)
            ) : (
              <Stack gap="large">
                {TOPICS.map((topic) => (
                  <Section key={topic} title={topic}>
                    {list(found.filter((definition) => definition.topic === topic))}
                  </Section>
                ))}
              </Stack>
            )}
          </div>
        </Stack>
      </div>
    </>
  );
}
