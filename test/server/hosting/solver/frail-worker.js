// The real worker, but for the codes on which it dies, fills its heap or never returns.
const { default: run } = await import(
  new URL('../../../../dist/server/solver-worker.js', import.meta.url).href
);

export default function frail(task) {
  const code = task.input.bot === 'random' ? null : task.input.settings.code;
  if (code === 'simplex-2') process.exit(1);
  if (code === 'hamming-3') for (const heap = []; ;) heap.push(new Array(100_000).fill(0.5));
  while (code === 'subcube-2');
  return run(task);
}
