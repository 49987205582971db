import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
/** Playwright's own flags turn off the rest of Chromium's traffic. */
const FLAGS = ['--disable-gpu', '--disable-quic'];

/** MAINTOPT_CHROMIUM, or else the first on the PATH. */
function chromiumPath(): string | undefined {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  const paths = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  return process.env.MAINTOPT_CHROMIUM || paths.find((path) => existsSync(path));
}

/** Whether the tests that need a browser run. With MAINTOPT_REQUIRE_BROWSER they run, and fail without one. */
export function browserIsAtHand(tests: string): boolean {
  if (process.env.MAINTOPT_REQUIRE_BROWSER || chromiumPath()) return true;
  process.stderr.write(`Skipping ${tests}: install chromium, or set MAINTOPT_CHROMIUM.\n`);
  return false;
}

export function launchBrowser(): Promise<Browser> {
  const executablePath = chromiumPath();
  if (!executablePath) throw new Error('No browser: install chromium, or set MAINTOPT_CHROMIUM.');
  return chromium.launch({ executablePath, args: FLAGS });
}
