const MID_GREY = 128;

/** Judged by the background, since older builds of Excel give a theme's colours but not `isDarkTheme`. */
export function officeIsDark(): boolean {
  let background: string | undefined;
  try {
    background = Office.context.officeTheme?.bodyBackgroundColor;
  } catch {
    // The getter asks the host, and throws where the host has no themes.
    return false;
  }
  const channels = background?.match(/[\da-f]{2}/gi)?.slice(-3);
  return channels?.every((channel) => parseInt(channel, 16) < MID_GREY) ?? false;
}
