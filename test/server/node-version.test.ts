import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Runs a script in a Node that claims another version. */
function runAs(version: string, script: string) {
  const claim = `Object.defineProperty(process.versions, 'node', { value: '${version}' })`;
  const args = ['--import', `data:text/javascript,${claim}`, script, '--help'];
  return spawnSync(process.execPath, args, { encoding: 'utf8' });
}

test.each([
  ['18.20.4', 'start'],
  ['20.18.3', 'test'],
  ['21.7.3', 'start'],
  ['22.11.0', 'test'],
])('on Node %s, npm %s says which Node it needs', (version, script) => {
  const { status, stderr } = runAs(version, `config/${script}.js`);
  expect(stderr).toContain(
    `needs Node 20 (from 20.19), or 22.12 or later, and this is Node ${version}.`,
  );
  expect(status).toBe(1);
});

test.each(['20.19.0', '22.12.0', '24.0.0'])('Node %s is accepted', (version) => {
  expect(runAs(version, 'config/project.js')).toMatchObject({ status: 0, stderr: '' });
});
