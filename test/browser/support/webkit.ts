// Drives WebKitGTK through its WebDriver server, on a virtual screen. Playwright can drive only its
// own patched build of WebKit.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer } from 'node:net';
import { delimiter, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { eventually, scratchFolder } from '../../support/server.ts';

export const NO_WEBKIT =
  'WebKit was not found. On Debian, install webkit2gtk-driver, xvfb and xauth.';

export function hasWebKit() {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return ['WebKitWebDriver', 'xvfb-run'].every((command) =>
    folders.some((folder) => existsSync(join(folder, command))),
  );
}

async function freePort() {
  const listener = createServer().listen(0, '127.0.0.1');
  await once(listener, 'listening');
  const { port } = listener.address();
  await once(listener.close(), 'close');
  return port;
}

/** A browser window, which is closed when the current test ends. */
export async function openWebKit() {
  const port = await freePort();
  const home = scratchFolder();
  const driver = spawn('xvfb-run', ['--auto-servernum', 'WebKitWebDriver', `--port=${port}`], {
    // A process group of its own, so that one signal ends the screen, the driver and the browser.
    detached: true,
    stdio: 'ignore',
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: home, LANG: 'C.UTF-8' },
  });
  const exited = once(driver, 'exit');
  onTestFinished(async () => {
    if (driver.exitCode === null) process.kill(-driver.pid!);
    await exited;
  });

  async function ask(path: string, body?: object) {
    const request = body && { method: 'POST', body: JSON.stringify(body) };
    const response = await fetch(`http://127.0.0.1:${port}/${path}`, request);
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message} ${request?.body}`);
    return value;
  }

  await eventually(() => ask('status'));
  const { sessionId } = await ask('session', { capabilities: {} });
  const command = (path: string, body?: object) => ask(`session/${sessionId}/${path}`, body);
  const find = async (xpath: string) =>
    Object.values(await command('element', { using: 'xpath', value: xpath }))[0];

  return {
    command,
    goto: (url: string) => command('url', { url }),
    /** Waits until the page holds the text. */
    see: (text: string) => eventually(() => find(`//main[contains(normalize-space(), "${text}")]`)),
    click: (xpath: string) =>
      eventually(async () => command(`element/${await find(xpath)}/click`, {})),
  };
}
