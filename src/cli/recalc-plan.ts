/** Which files a batch reads, and where each is written. Everything that can be refused is, before any work. */
import { readdirSync, statSync, type BigIntStats } from "node:fs";
import { basename, extname, join, resolve } from "node:path";

export interface Task {
  file: string;
  output?: string;
}

function look(path: string): BigIntStats | undefined {
  try {
    return statSync(path, { bigint: true });
  } catch {
    // Reading or writing it will say what is wrong.
    return undefined;
  }
}

/** The same for every path to one file, through links too. */
function identity(path: string): string {
  const found = look(path);
  return found?.ino ? `${found.dev}:${found.ino}` : resolve(path);
}

/** .xls and .xlsb files are taken too, so that each gets its message instead of being passed over in silence. */
function workbooksIn(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => /\.xls[xmb]?$/i.test(name) && !/^(~\$|\.)/.test(name));
  if (names.length === 0) throw new Error(`The folder ${folder} has no workbooks.`);
  return names.sort().map((name) => join(folder, name));
}

function intoFolder(files: string[], folder: string): Task[] {
  if (look(folder)?.isFile() || (!look(folder) && /\.xls[xm]$/i.test(folder)))
    throw new Error(`With several files, -o takes a folder, and ${folder} is a file's name.`);
  const taken = new Map<string, string>();
  return files.map((file) => {
    const output = join(folder, basename(file));
    const rival = taken.get(output.toLowerCase());
    if (rival) throw new Error(`${rival} and ${file} would both be written to ${output}. Recalculate them separately.`);
    taken.set(output.toLowerCase(), file);
    return { file, output };
  });
}

function intoFile(file: string, output: string): Task {
  const kind = extname(file).toLowerCase();
  if (/^\.xls[xm]$/.test(kind) && extname(output).toLowerCase() !== kind)
    throw new Error(
      `${output} must end in ${kind}, as ${file} does, or Excel will not open it. For a folder, end it with /.`,
    );
  return { file, output };
}

/** `folder` is one that is to be made if it is missing. */
export function plan(
  paths: string[],
  output: string | undefined,
  inPlace: boolean,
): { tasks: Task[]; folder?: string } {
  const isFolder = (path: string): boolean => look(path)?.isDirectory() ?? false;
  const all = paths.flatMap((path) => (isFolder(path) ? workbooksIn(path) : path));
  const files = [...new Map(all.map((file) => [identity(file), file])).values()];
  if (output === undefined) return { tasks: files.map((file) => ({ file, output: inPlace ? file : undefined })) };
  const toFolder = files.length > 1 || paths.some(isFolder) || isFolder(output) || /[/\\]$/.test(output);
  const tasks = toFolder ? intoFolder(files, output) : [intoFile(files[0], output)];
  const inputs = new Set(files.map(identity));
  const clash = tasks.find((task) => inputs.has(identity(task.output!)));
  if (clash) throw new Error(`${clash.output} is an input. Write somewhere else, or use --in-place to replace it.`);
  return { tasks, folder: toFolder ? output : undefined };
}
