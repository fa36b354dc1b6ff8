import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium, type BrowserContextOptions, type Page } from "playwright-core";
import { serveFolder, type RunningServer } from "../../src/cli/static-server";

const ON_PATH = ["google-chrome", "google-chrome-stable", "microsoft-edge", "chromium", "chromium-browser"];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];
const ON_WINDOWS = ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"];

function installedBrowser() {
  const { PATH = "", LOCALAPPDATA, PROGRAMFILES, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;
  const within = (folders: (string | undefined)[], names: string[]) =>
    names.flatMap((name) => folders.flatMap((folder) => (folder ? [join(folder, name)] : [])));
  return [
    ...within(PATH.split(delimiter), ON_PATH),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...within([PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA], ON_WINDOWS),
  ].find((path) => existsSync(path));
}

/** HEADGATE_BROWSER names an executable, or is "packaged" to take the one in @sparticuz/chromium. */
export async function browserPath(): Promise<string> {
  const chosen = process.env.HEADGATE_BROWSER ?? installedBrowser();
  if (chosen && chosen !== "packaged") return chosen;
  if (process.platform !== "linux") throw new Error("Install Chrome or Edge, or set HEADGATE_BROWSER to a browser.");
  return (await import("@sparticuz/chromium")).default.executablePath();
}

export interface TestBrowser {
  /** A page with storage of its own. Its `route` handlers come before the block on outside requests. */
  newPage: (options?: BrowserContextOptions) => Promise<Page>;
  /** The address of every request that was blocked for not being to localhost. */
  blocked: string[];
  /** Every uncaught exception and every breach of a content security policy, in any page. */
  faults: string[];
  close: () => Promise<void>;
}

function isOutside({ protocol, hostname }: URL) {
  return /^(http|ws)s?:$/.test(protocol) && !["localhost", "127.0.0.1", "[::1]"].includes(hostname);
}

export async function launchBrowser(): Promise<TestBrowser> {
  const browser = await chromium.launch({
    executablePath: await browserPath(),
    // The resolver rule also stops what routes do not see: the browser's own traffic, and preconnects.
    args: ["--disable-gpu", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1"],
  });
  const blocked: string[] = [];
  const faults: string[] = [];
  const newPage = async (options?: BrowserContextOptions) => {
    const context = await browser.newContext({ viewport: { width: 1400, height: 900 }, ...options });
    await context.route(isOutside, (route) => {
      blocked.push(route.request().url());
      return route.abort("blockedbyclient");
    });
    context.on("weberror", (error) => faults.push(error.error().message));
    context.on("console", (message) => {
      if (/Content Security Policy/i.test(message.text())) faults.push(message.text());
    });
    return context.newPage();
  };
  return { newPage, blocked, faults, close: () => browser.close() };
}

/** Serves a folder on a free loopback port. */
export function serve(folder: string): Promise<RunningServer> {
  return serveFolder(folder, { port: 0 });
}

/** Opens the embedded sheet, and waits until it can be used. */
export async function showSheet(page: Page, { url }: RunningServer) {
  await page.goto(url);
  await page.waitForFunction(() => "headgate" in window);
}

/** The embedded sheet's pane, made as narrow as Office's: 320 px, and a border. */
export async function showPane(page: Page, server: RunningServer) {
  await showSheet(page, server);
  await page.addStyleTag({ content: "body { grid-template-columns: 1fr 321px !important }" });
  return page.locator("#pane");
}
