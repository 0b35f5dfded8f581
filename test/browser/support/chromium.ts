import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const { env } = process;

function candidates() {
  const commands = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const onPath = (env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => commands.map((command) => join(folder, command)));
  const mac = ['/Applications', join(homedir(), 'Applications')].flatMap((folder) =>
    ['Google Chrome', 'Chromium'].map((app) => join(folder, `${app}.app/Contents/MacOS`, app)),
  );
  const windows = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA]
    .filter((folder) => folder !== undefined)
    .flatMap((folder) =>
      ['Google/Chrome', 'Chromium'].map((app) => join(folder, app, 'Application/chrome.exe')),
    );
  return [chromium.executablePath(), ...onPath, ...mac, ...windows];
}

/** The browser to test in, or null. A BATCHGAME_BROWSER that is wrong is an error, not a skip. */
export function findChromium() {
  const chosen = env.BATCHGAME_BROWSER;
  if (!chosen) return candidates().find((path) => existsSync(path)) ?? null;
  if (existsSync(chosen)) return chosen;
  throw new Error(`BATCHGAME_BROWSER is ${chosen}, but there is no such file.`);
}

export const NO_CHROMIUM =
  'No Chrome or Chromium was found. Install one, or set BATCHGAME_BROWSER to its path.';
