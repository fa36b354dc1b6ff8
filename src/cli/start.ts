import type { Command } from "commander";
import { siteFolder } from "./package-files";
import { portOption } from "./port-option";

export function register(program: Command): void {
  program
    .command("start")
    .description("serve the embedded spreadsheet on this machine; no Excel needed")
    .addOption(portOption())
    .action(async ({ port }: { port: number }): Promise<void> => {
      const { serveFolder } = await import("./static-server");
      const { url } = await serveFolder(siteFolder("index.html"), { port });
      console.log(`Headgate is running at ${url}\nOpen that address in a browser. Press Ctrl+C to stop.`);
    });
}
