import { SearchBox, useArrowNavigationGroup } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { FUNCTIONS } from "../../functions";
import type { Definition, Topic } from "../../functions/cells/definition";
import type { Workbook } from "../../sheet/workbook";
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
const TOPICS = [...new Set(FUNCTIONS.map(({ topic }) => topic))].sort((a, b) => TOPIC_ORDER[a] - TOPIC_ORDER[b]);

export function FunctionsView({ workbook }: { workbook: Workbook }): ReactElement {
  const [query, setQuery] = useState("");
  const [open, setOpen] = useState<Definition>();
  const rememberOpener = useReturnFocus(open !== undefined);
  // The list is one stop for Tab, and the arrow keys move within it.
  const arrows = useArrowNavigationGroup({ axis: "vertical", memorizeCurrent: true });
  const found = searchFunctions(FUNCTIONS, query);
  const show = (definition: Definition, opener: HTMLElement): void => {
    rememberOpener(opener);
    setOpen(definition);
  };
  const list = (definitions: Definition[]): ReactElement => (
    <List flush>
      {definitions.map((definition) => (
        <li key={definition.name}>
          <ListButton title={definition.name} onClick={(button) => show(definition, button)}>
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
          <div {...arrows}>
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
