// Installs the locked packages if any is missing or at another version. Plain JavaScript, since nothing is installed yet.
const { spawnSync } = require("node:child_process");
const { lstatSync, readFileSync } = require("node:fs");
const path = require("node:path");

const root = path.join(__dirname, "..");
const readJson = (...parts) => JSON.parse(readFileSync(path.join(root, ...parts), "utf8"));

function installedVersion(name) {
  try {
    return readJson("node_modules", name, "package.json").version;
  } catch {
    return undefined;
  }
}

function fail(message) {
  console.error(message);
  process.exit(2);
}

const { dependencies, devDependencies, engines } = readJson("package.json");
const oldest = engines.node.replace(">=", "");
if (process.versions.node.localeCompare(oldest, "en", { numeric: true }) < 0)
  fail(`Headgate needs Node ${oldest} or later, and this is ${process.versions.node}.`);

const { packages } = readJson("package-lock.json");
const wanting = Object.keys({ ...dependencies, ...devDependencies }).filter(
  (name) => !installedVersion(name) || installedVersion(name) !== packages[`node_modules/${name}`]?.version,
);

if (wanting.length) {
  // Installing would empty the folder that the link points to, which other checkouts use.
  if (lstatSync(path.join(root, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink())
    fail(`node_modules is a link, so it is left alone, but it lacks the locked version of: ${wanting.join(", ")}.`);
  console.error("Installing packages…");
  // On Windows npm is a batch file, which needs a shell. No package here needs its install script.
  const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
  if (spawnSync(command, { cwd: root, shell: true, stdio: "inherit" }).status !== 0) fail(`"${command}" failed.`);
}
