import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchBrowser, serve } from "../support/browser";

test("the test browser reaches localhost alone, and records what it blocked and what went wrong", async () => {
  const folder = mkdtempSync(join(tmpdir(), "headgate-"));
  writeFileSync(
    join(folder, "index.html"),
    `<meta http-equiv="Content-Security-Policy" content="style-src 'none'"><title>Here</title>
    <img src="https://example.invalid/a.png"><style>p {}</style><script>throw new Error("Oops")</script>`,
  );
  const [server, browser] = await Promise.all([serve(folder), launchBrowser()]);
  try {
    const page = await browser.newPage();
    await page.goto(server.url);
    expect(await page.title()).toBe("Here");
    expect(browser.blocked).toEqual(["https://example.invalid/a.png"]);
    expect(browser.faults).toEqual([expect.stringContaining("style-src"), "Oops"]);
  } finally {
    await Promise.all([server.close(), browser.close()]);
    rmSync(folder, { recursive: true });
  }
});
