import { build, staleEnds } from './project.js';

/** A broken build fails the run, but the tests that do without it still tell what they can. */
function refresh() {
  for (const end of staleEnds()) {
    if (build(end)) continue;
    console.error(`The ${end} did not build, so the tests that use dist/${end} will fail.`);
    process.exitCode = 1;
  }
}

/** Workers, commands and browsers run from dist. @param {import('vitest/node').TestProject} project */
export default function setup(project) {
  refresh();
  project.onTestsRerun(refresh);
}
