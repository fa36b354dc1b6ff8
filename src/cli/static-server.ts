import { readFile, realpath } from "node:fs/promises";
import * as http from "node:http";
import * as https from "node:https";
import type { AddressInfo } from "node:net";
import { extname, join, sep } from "node:path";

const CONTENT_TYPES: Record<string, string> = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".xml": "application/xml; charset=utf-8",
};

/** Another name in the Host header means a web page that has pointed its own domain at this machine. */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

export interface ServerOptions {
  /** 0 takes any free port. */
  port: number;
  /** Serves HTTPS with this key and certificate. */
  tls?: https.ServerOptions;
}

export interface RunningServer {
  /** Ends with a slash. */
  url: string;
  close: () => Promise<void>;
}

/** Undefined unless the address names a file inside `root`, after links are followed. */
async function readInside(root: string, address: string): Promise<{ file: string; body: Buffer } | undefined> {
  try {
    const path = decodeURIComponent(new URL(address, "http://localhost").pathname);
    const realRoot = await realpath(root);
    const file = await realpath(join(realRoot, path.endsWith("/") ? `${path}index.html` : path));
    return file.startsWith(realRoot + sep) ? { file, body: await readFile(file) } : undefined;
  } catch {
    return undefined;
  }
}

async function respond(root: string, request: http.IncomingMessage, response: http.ServerResponse): Promise<void> {
  const refuse = (status: number): void => {
    response.writeHead(status, { "Content-Type": CONTENT_TYPES[".txt"] }).end(http.STATUS_CODES[status]);
  };
  if (!LOOPBACK_HOST.test(request.headers.host ?? "")) return refuse(403);
  if (request.method !== "GET" && request.method !== "HEAD") return refuse(405);
  const found = await readInside(root, request.url ?? "/");
  if (!found) return refuse(404);
  response.writeHead(200, {
    "Content-Type": CONTENT_TYPES[extname(found.file)] ?? "application/octet-stream",
    "Content-Length": found.body.length,
    // Office asks that it may cache the ribbon's icons.
    "Cache-Control": extname(found.file) === ".png" ? "max-age=3600" : "no-cache",
    "X-Content-Type-Options": "nosniff",
    // Excel on the web fetches functions.json from its own origin.
    ...(extname(found.file) === ".json" && { "Access-Control-Allow-Origin": "*" }),
  });
  response.end(found.body);
}

function listen(server: http.Server, port: number, host: string): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) => server.once("error", resolve).listen(port, host, () => resolve(undefined)));
}

function stop(server: http.Server): Promise<void> {
  return new Promise((resolve) => server.close(() => resolve()).closeAllConnections());
}

function whyNot(error: NodeJS.ErrnoException, port: number): string {
  const advice = "choose another with --port.";
  if (error.code === "EADDRINUSE") return `Port ${port} is taken. Stop the program that is using it, or ${advice}`;
  if (error.code === "EACCES") return `This account may not use port ${port}: ${advice}`;
  return `Could not listen on port ${port}: ${error.message}`;
}

/** Serves the files under `root`, and nothing else, to this machine alone. */
export async function serveFolder(root: string, { port, tls }: ServerOptions): Promise<RunningServer> {
  const handle: http.RequestListener = (request, response) => void respond(root, request, response);
  const [ipv4, ipv6] = [0, 1].map(() => (tls ? https.createServer(tls, handle) : http.createServer(handle)));
  const close = async (): Promise<void> => void (await Promise.all([ipv4, ipv6].map(stop)));

  const error = await listen(ipv4, port, "127.0.0.1");
  if (error) throw new Error(whyNot(error, port));
  const taken = (ipv4.address() as AddressInfo).port;
  // Browsers try ::1 first for "localhost", so a program there would answer in our place. Having no IPv6 is no fault.
  const ipv6Error = await listen(ipv6, taken, "::1");
  if (ipv6Error?.code === "EADDRINUSE") {
    await close();
    if (port === 0) return serveFolder(root, { port, tls });
    throw new Error(whyNot(ipv6Error, port));
  }
  return { url: `${tls ? "https" : "http"}://localhost:${taken}/`, close };
}
