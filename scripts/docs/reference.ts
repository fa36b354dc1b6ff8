/** docs/functions.md, from the functions' declarations. */
import { FUNCTIONS } from "../../src/functions";
import type { Definition, Example, Topic } from "../../src/functions/cells/definition";
import { exampleFormula, signature } from "../../src/functions/formula-text";
import { argumentHelp, exampleResult, resultHelp } from "../../src/help/wording";

const TOPICS: Topic[] = ["Pipe", "Pump", "Tailwater pit", "Pipeline", "Drip and trickle", "Land leveling", "General"];

/** Prose that Markdown must not read as markup. */
const plain = (text: string): string => text.replace(/[*_|<[\]]/g, "\\$&");

function exampleLine(definition: Definition, example: Example): string {
  return `- \`${exampleFormula(definition, example)}\` gives ${exampleResult(example)}.`;
}

function entry(definition: Definition): string[] {
  const { name, summary, args, returns, equation, notes, source, examples } = definition;
  return [
    `### ${name}`,
    `\`${signature(definition)}\``,
    plain(returns.shape === "value" ? summary : `${summary} ${resultHelp(returns)}`),
    [
      "| Argument | Meaning |",
      "|---|---|",
      ...args.map((arg) => `| \`${arg.name}\` | ${plain(argumentHelp(arg))} |`),
    ].join("\n"),
    `Equation: \`${equation}\``,
    ...(notes ? [plain(notes)] : []),
    `Source: ${plain(source)}.`,
    examples.map((example) => exampleLine(definition, example)).join("\n"),
  ];
}

export function referencePage(): string {
  const of = (topic: Topic): Definition[] => FUNCTIONS.filter((definition) => definition.topic === topic);
  const links = (topic: Topic): string =>
    of(topic)
      .map(({ name }) => `[${name}](#${name.toLowerCase()})`)
      .join(", ");
  const blocks = [
    "# Function reference",
    "<!-- Written by `npm run docs` from the declarations in src/functions. Edit those. -->",
    "[Writing formulas](formulas.md) has the rules that all of these share: units, blanks, ranges and errors. Each example is a test, and its figure comes from a publication or a second method.",
    ["| Topic | Functions |", "|---|---|", ...TOPICS.map((topic) => `| ${topic} | ${links(topic)} |`)].join("\n"),
    ...TOPICS.flatMap((topic) => [`## ${topic}`, ...of(topic).flatMap(entry)]),
  ];
  return `${blocks.join("\n\n")}\n`;
}
