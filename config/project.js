// Installs and builds what is missing or stale. It runs before anything is installed, so it imports
// from Node alone.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** @typedef {'client' | 'server' | 'library'} End */
/** What it takes to serve games. @type {readonly End[]} */
const ENDS = ['client', 'server'];
/** What the package ships. @type {readonly End[]} */
export const PACKAGE = [...ENDS, 'library'];

/**
 * Runs a program to its end. Its output goes to standard error, which leaves standard output to the
 * command that the user asked for.
 * @param {string} command @param {string[]} args @param {import('node:child_process').SpawnSyncOptions} options
 */
function succeeds(command, args, options) {
  return spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options }).status === 0;
}

/** @param {string} path */
function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined;
}

/** Exits unless this Node is in `engines`, a list of ranges like ^20.19.0 and >=22.12.0. */
function requireSupportedNode() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  const ranges = [
    ...readJson(join(ROOT, 'package.json')).engines.node.matchAll(/(\^|>=)(\d+)\.(\d+)/g),
  ];
  const supported = ranges.some(([, sign, first, second]) =>
    major === Number(first) ? minor >= Number(second) : sign === '>=' && major > Number(first),
  );
  if (supported) return;
  const wanted = ranges.map(([, sign, first, second]) =>
    sign === '^' ? `${first} (from ${first}.${second})` : `${first}.${second} or later`,
  );
  console.error(
    `batchgame needs Node ${wanted.join(', or ')}, and this is Node ${process.versions.node}. ` +
      'Install a current one from https://nodejs.org.',
  );
  process.exit(1);
}

// Every script imports this file first, so each one stops here and not in the middle of a build.
requireSupportedNode();

/** Whether node_modules has the locked versions. @param {{ dev: boolean }} wanted */
export function isInstalled({ dev }) {
  const { packages } = readJson(join(ROOT, 'package-lock.json'));
  return Object.entries(packages).every(([path, locked]) => {
    const needed = path && !locked.optional && (dev || !(locked.dev || locked.devOptional));
    return !needed || readJson(join(ROOT, path, 'package.json'))?.version === locked.version;
  });
}

/** Installs the locked packages, build tools included. @param {string} root */
export function install(root = ROOT) {
  console.error('Installing packages…');
  // The flags undo what an outer `npm install -g` or `--omit=dev` passes down in the environment.
  const where = ['--global=false', '--location=project', '--dry-run=false'];
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', ...where];
  const npm = process.env.npm_execpath;
  return npm?.endsWith('npm-cli.js')
    ? succeeds(process.execPath, [npm, ...args, '--prefix', root], { cwd: root })
    : succeeds('npm', args, { cwd: root, shell: process.platform === 'win32' });
}

/** What an end is built from. @param {End} end */
export function sourcesOf(end) {
  const own = end === 'library' ? [] : [end];
  return [...own, 'shared', 'config', 'package.json', 'package-lock.json', 'tsconfig.json'];
}

/** By content, since git and copying do not keep the times of files. @param {End} end */
function fingerprint(end) {
  const hash = createHash('sha256');
  /** @param {string} path */
  function visit(path) {
    const full = join(ROOT, path);
    const stats = statSync(full, { throwIfNoEntry: false });
    if (stats?.isFile()) hash.update(`${path}\0`).update(readFileSync(full));
    if (!stats?.isDirectory()) return;
    for (const name of readdirSync(full).sort()) {
      if (name !== 'node_modules') visit(`${path}/${name}`);
    }
  }
  sourcesOf(end).forEach(visit);
  return hash.digest('hex');
}

/** Inside the build, so that any other build that replaces it removes it. @param {End} end */
function stampOf(end, root = ROOT) {
  return join(root, 'dist', end, '.sources');
}

export function staleEnds(ends = ENDS) {
  return ends.filter(
    (end) => !existsSync(stampOf(end)) || readFileSync(stampOf(end), 'utf8') !== fingerprint(end),
  );
}

/** Builds one end in the project, or in a copy of it. @param {End} end @param {string} root */
export function build(end, root = ROOT) {
  console.error(`Building the ${end}…`);
  const sources = fingerprint(end);
  rmSync(join(root, 'dist', end), { recursive: true, force: true });
  const vite = join(root, 'node_modules/vite/bin/vite.js');
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  const args =
    end === 'library'
      ? [tsc, '-p', 'config/tsconfig.library.json']
      : [vite, 'build', '--config', `config/vite.${end}.ts`, '--logLevel', 'warn'];
  // Under vitest NODE_ENV is "test", which would put Svelte's development build into dist.
  const env = { ...process.env, NODE_ENV: 'production' };
  const built = succeeds(process.execPath, args, { cwd: root, env });
  if (built) writeFileSync(stampOf(end, root), sources);
  return built;
}

/** Installs the packages unless they are there, and exits if that fails. @param {{ dev: boolean }} wanted */
export function ensureInstalled(wanted) {
  if (!isInstalled(wanted) && !install()) process.exit(1);
}

/** Builds these ends, and exits if that fails. @param {readonly End[]} ends */
export function buildOrExit(ends) {
  if (ends.length > 0) ensureInstalled({ dev: true });
  if (!ends.every((end) => build(end))) process.exit(1);
}

/** Runs a script as if Node had been started on it, so signals reach it. @param {string} path @param {string[]} args */
export async function handOver(path, args) {
  const script = new URL(`../${path}`, import.meta.url);
  process.argv = [process.execPath, fileURLToPath(script), ...args, ...process.argv.slice(2)];
  await import(script.href);
}
