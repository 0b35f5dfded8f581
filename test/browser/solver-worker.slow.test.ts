import { readdirSync } from 'node:fs';
import { expect, it } from 'vitest';
import { describeSite } from './support/site.ts';

describeSite("the browser's solver", (site) => {
  it('analyzes a code at all six levels, and reports as it goes', async () => {
    const assets = readdirSync(new URL('../../dist/client/assets', import.meta.url));
    const script = `assets/${assets.find((name) => /^worker-.*\.js$/.test(name))}`;
    const page = await site.visit();
    const { progress, answer } = await page.evaluate(async (url) => {
      const worker = new Worker(url, { type: 'module' });
      const input = { code: 'async-not-strong', reasons: true, seconds: 100 };
      // A call as Comlink sends it.
      const argumentList = ['analyze', input].map((value) => ({ type: 'RAW', value }));
      worker.postMessage({ id: 1, type: 'APPLY', path: [], argumentList });
      const progress = [];
      const answer = await new Promise((resolve, reject) => {
        worker.onerror = reject;
        worker.onmessage = ({ data }) =>
          data.progress ? progress.push(data.progress) : resolve(data.value);
      });
      return { progress, answer };
    }, script);
    const last = progress.at(-1);
    expect(answer).toEqual({ ok: true, value: last });
    expect(progress[0].levels.async.min).toBeLessThan(progress[0].levels.async.max);
    expect(Object.values(last.levels)).toEqual([4, 4, 4, 3, 2, 2].map((t) => ({ min: t, max: t })));
    expect(last.bestRatio).toBe('2');
    expect(last.reasons.map(({ level }) => level)).toEqual(['pir', 'async', 'strong']);
  });
});
