import { ESLint } from 'eslint';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { OLDEST_BROWSERS } from '../../../config/vite.client.ts';
import { lackingInScripts, lackingInStyles } from './features.ts';

const ASSETS = 'dist/client/assets';

function built(extension: string) {
  const names = readdirSync(ASSETS).filter((name) => name.endsWith(extension));
  return names.map((name) => readFileSync(join(ASSETS, name), 'utf8'));
}

/** What the scripts name although some browser lacks it, by the reason why that does no harm. */
const HARMLESS_IN_SCRIPTS = {
  'the projector offers full screen only where it is enabled': [
    '.requestFullscreen',
    'document.exitFullscreen',
    'document.fullscreenElement',
    'document.fullscreenEnabled',
  ],
  'a result is copied where it cannot be shared': ['navigator.share'],
  'Papa Parse is never asked for a worker': ['.createObjectURL'],
  'Svelte tests for it first': ['.createPolicy'],
  'zod tests for it first': ['.stackTraceLimit', 'Error.captureStackTrace', 'URL.canParse'],
  'it is a field of zod’s own objects': ['.contentEncoding', '.when'],
  'socket.io is never asked for that transport': ['.createBidirectionalStream', 'WebTransport'],
};

const HARMLESS_IN_STYLES = {
  'a phone has no pointer or handle to show': [
    'cursor: default',
    'cursor: none',
    'cursor: not-allowed',
    'cursor: pointer',
    'cursor: progress',
    'resize',
    'resize: vertical',
  ],
  'a browser without it has no forced colours': [
    '(forced-colors)',
    'forced-color-adjust',
    'forced-color-adjust: none',
  ],
  'it only saves drawing time': [
    'contain-intrinsic-height',
    'content-visibility',
    'content-visibility: auto',
  ],
  'the browser’s own look will do': [
    ':selection',
    'scrollbar-width',
    'scrollbar-width: thin',
    'text-size-adjust',
    'text-wrap',
    'text-wrap: balance',
  ],
};

const listed = (reasons: Record<string, string[]>) => Object.values(reasons).flat().sort();

test('the built pages and workers need nothing that the oldest browsers lack', async () => {
  expect(await lackingInScripts(built('.js'))).toEqual(listed(HARMLESS_IN_SCRIPTS));
});

test('nor do the built styles', () => {
  expect(lackingInStyles(built('.css'))).toEqual(listed(HARMLESS_IN_STYLES));
});

test('nothing imports the worker’s entry file, which Safari would then run twice', () => {
  const scripts = built('.js').join('\n');
  const [, entry] = /new Worker\([^]{0,40}?(worker-[\w-]+\.js)/.exec(scripts)!;
  expect(scripts.includes(`./${entry}`)).toBe(false);
});

test('the notice for old browsers is ES5, and it and the docs name the oldest browsers', async () => {
  const notice = readFileSync('dist/client/browser-check.js', 'utf8');
  const overrideConfig = { languageOptions: { ecmaVersion: 5, sourceType: 'script' } } as const;
  const [{ messages }] = await new ESLint({
    overrideConfigFile: true,
    overrideConfig,
    allowInlineConfig: false,
  }).lintText(notice);
  expect(messages).toEqual([]);
  const { safari, chrome, firefox } = OLDEST_BROWSERS;
  for (const text of [notice, readFileSync('docs/internals/browsers.md', 'utf8')]) {
    expect(text).toContain(`Safari ${safari}, Chrome ${chrome} `.trim());
    expect(text).toContain(`Firefox ${firefox}`);
  }
});

test.each([
  ['/(?<!a)b/', 'lookbehind_assertion'],
  ['new RegExp(`(?<=a)${b}`)', 'lookbehind_assertion'],
  ['RegExp("[a--b]", "v")', 'newer syntax'],
  ['class A { static { b() } }', 'newer syntax'],
  ['a.toSorted()', '.toSorted'],
  ['a.with(0, 1)', '.with'],
  ['a.union(b)', '.union'],
  ['a.values().map(b)', 'Iterator.map'],
  ['a.showPopover()', '.showPopover'],
  ['Object.groupBy(a, b)', 'Object.groupBy'],
  ['new Intl.Segmenter()', 'Intl.Segmenter'],
  ['AbortSignal.timeout(1)', 'AbortSignal.timeout'],
  ['new CompressionStream("gzip")', 'CompressionStream'],
  ['window.requestIdleCallback(a)', 'requestIdleCallback'],
  ['a.style = "color: color-mix(in srgb, red, blue)"', 'color-mix()'],
])('the check finds %s', async (script, feature) => {
  expect(await lackingInScripts([script])).toContain(feature);
});

test.each([
  ['a:has(b) { top: 0 }', ':has'],
  ['a { --b: light-dark(red, blue) }', 'light-dark()'],
  ['a { color: color-mix(in srgb, red, blue) }', 'color-mix()'],
  ['a { & b { top: 0 } }', 'nesting'],
  ['@container (min-width: 1em) { a { top: 0 } }', '@container'],
  ['@media (width > 1em) { a { top: 0 } }', 'range query'],
  ['a { text-decoration: underline 2px }', 'text-decoration as a shorthand'],
  ['a { height: 1dvh }', 'dvh'],
  ['a { translate: 1px }', 'translate'],
  ['a { grid-template: subgrid / auto }', 'grid-template: subgrid'],
])('the check finds %s', (sheet, feature) => {
  expect(lackingInStyles([sheet])).toContain(feature);
});
