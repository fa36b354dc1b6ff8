/** The browser has long since started the download by then. */
const KEEP_ADDRESS_MS = 60_000;

/** Hands the user a file as a download. Characters that Windows forbids in its name become hyphens. */
export function saveFile(name: string, extension: string, type: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = `${name.replace(/[\\/:*?"<>|]/g, "-")}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), KEEP_ADDRESS_MS);
}
