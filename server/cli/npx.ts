const POLL_MS = 500;

/**
 * npx starts a command through a shell, and a signal that ends npx and the shell stops there. So a
 * command that npx started takes the loss of its parent for SIGTERM.
 */
export function endWithNpx(): void {
  const { npm_lifecycle_event: event, npm_lifecycle_script: script = '' } = process.env;
  if (event !== 'npx' || !/^['"]?batchgame\b/.test(script)) return;
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, 'SIGTERM');
  }, POLL_MS).unref();
}
