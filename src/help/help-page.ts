import { FUNCTIONS } from "../functions";
import type { Definition, Example } from "../functions/cells/definition";
import { exampleFormula, NAMESPACE, signature } from "../functions/formula-text";
import { argumentHelp, exampleResult, resultHelp } from "./wording";

const STYLE = `
:root { color-scheme: light dark; font: 15px/1.5 "Segoe UI", system-ui, sans-serif; }
body { max-width: 52rem; margin: 0 auto; padding: 0 1rem 4rem; overflow-wrap: anywhere; }
section { margin-top: 2rem; border-top: 1px solid #8888; }
h3 { margin-bottom: 0; font-size: 1rem; }
dt { font-weight: 600; }
dd { margin: 0 0 0.5rem 1.5rem; }
nav a { display: inline-block; margin-right: 0.6rem; line-height: 24px; }
pre { margin: 0.5rem 0; padding: 0.5rem; white-space: pre-wrap; background: #8882; }`;

const escaped = (text: string): string => text.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const tag = (name: string, text: string): string => `<${name}>${escaped(text)}</${name}>`;

function exampleHtml(definition: Definition, example: Example): string {
  return tag("pre", exampleFormula(definition, example)) + tag("p", `Gives ${exampleResult(example)}.`);
}

function functionHtml(definition: Definition): string {
  const { name, summary, args, returns, equation, notes, source, examples } = definition;
  return [
    `<section id="${name}">`,
    tag("h2", `${NAMESPACE}.${name}`),
    tag("p", summary),
    tag("pre", signature(definition)),
    args.length > 0
      ? `<dl>${args.map((arg) => tag("dt", arg.name) + tag("dd", argumentHelp(arg))).join("\n")}</dl>`
      : "",
    tag("p", resultHelp(returns)),
    tag("h3", "Equation"),
    tag("pre", equation),
    notes ? tag("p", notes) : "",
    tag("p", `Source: ${source}`),
    tag("h3", examples.length === 1 ? "Example" : "Examples"),
    ...examples.map((example) => exampleHtml(definition, example)),
    "</section>",
  ].join("\n");
}

function contentsHtml(definitions: readonly Definition[]): string {
  const topics = [...new Set(definitions.map(({ topic }) => topic))].sort();
  const links = (topic: string): string[] =>
    definitions.filter((each) => each.topic === topic).map(({ name }) => `<a href="#${name}">${name}</a>`);
  return `<nav><dl>${topics.map((topic) => `${tag("dt", topic)}<dd>${links(topic).join("\n")}</dd>`).join("\n")}</dl></nav>`;
}

/** help.html. Excel's "Help on this function" goes to the anchor with the function's name. */
export function helpPage(definitions: readonly Definition[] = FUNCTIONS): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src 'self'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Headgate functions</title>
<link rel="icon" href="assets/icon-32.png">
<style>${STYLE}</style>
</head>
<body>
<main>
<h1>Headgate functions</h1>
<p>For designing farm irrigation to USDA NRCS practice. Headgate is not a USDA product. Check every result.</p>
<p>Figures are in US units unless a unit is typed with them, as in "4 cfs". To try a function without Excel, open the <a href="index.html">embedded spreadsheet</a>.</p>
${contentsHtml(definitions)}
${definitions.map(functionHtml).join("\n")}
<p>Third-party notices: <a href="addin/THIRD-PARTY-NOTICES.txt">the add-in</a>, <a href="sheet/THIRD-PARTY-NOTICES.txt">the embedded spreadsheet</a>.</p>
</main>
</body>
</html>
`;
}
