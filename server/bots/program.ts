import type { Socket } from 'node:net';
import { fail, ok, type Failure, type Result } from '../../shared/base/result.ts';
import { MAX_MESSAGE_BYTES } from '../base/messages.ts';
import { LONGEST_TIMER_MS } from '../base/timers.ts';
import { startGroup, type Launch, type ProcessGroup } from './process-group.ts';

const KEPT_LOG = 2000;
/** How long a program has to end by itself, once its input is closed. */
const EXIT_MS = 3000;

/** A bot's text, made short and safe to show on a terminal. */
export function excerpt(text: string): string {
  const plain = text.replace(/\p{Cc}+/gu, ' ').trim();
  return plain.length > 200 ? `${plain.slice(0, 200)}…` : plain;
}

/** A running program that must answer each line with one line. Its first failure ends it. */
export class Program {
  failure: Failure | null = null;
  private readonly group: ProcessGroup;
  private readonly exited: Promise<unknown>;
  private closing = false;
  private waiting: ((line: Result<string>) => void) | null = null;
  private output = '';
  private log = '';
  private logged = 0;

  constructor(launch: Launch, onLog: (text: string) => void) {
    this.group = startGroup(launch);
    const { child } = this.group;
    this.exited = new Promise((resolve) => child.on('exit', resolve).on('error', resolve));
    child.on('error', ({ message }) => this.stop('crashed', `It could not be run: ${message}.`));
    // Its own child processes may hold the pipes open, so they are killed. The failure is reported
    // on `close`, when all the output has been read.
    child.on('exit', () => this.group.kill());
    child.on('close', (status, signal) => {
      const how = signal ? `was ended by ${signal}` : `exited with status ${status}`;
      const lastLogLine = excerpt(this.log.trim().split('\n').at(-1) ?? '');
      this.stop('crashed', `It ${how}${lastLogLine ? `: ${lastLogLine}` : '.'}`);
    });
    child.stdout?.setEncoding('utf8').on('data', (text: string) => this.readOutput(text));
    child.stderr?.setEncoding('utf8').on('data', (text: string) => {
      onLog(text);
      this.log = (this.log + text).slice(-KEPT_LOG);
      this.logged += text.length;
      if (this.logged > MAX_MESSAGE_BYTES)
        this.stop('flooded', 'It logged over 1 MB during one move.');
    });
    // An idle bot never keeps this thread alive. While an answer is due, the timer does.
    child.unref();
    for (const pipe of child.stdio ?? [])
      (pipe as Socket | null)?.on('error', () => undefined).unref();
  }

  /** Sends a line, if one is given, and waits for the program's next line. */
  async exchange(line: string | null, seconds: number): Promise<Result<string>> {
    if (this.failure) return this.failure;
    const answer = new Promise<Result<string>>((resolve) => (this.waiting = resolve));
    const { waiting } = this;
    const giveUp = (): void => {
      if (this.waiting === waiting) this.stop('timeout', `It gave no answer in ${seconds} s.`);
    };
    // If this thread was busy, an answer that came in time is read first.
    const timer = setTimeout(
      () => setImmediate(giveUp),
      Math.min(seconds * 1000, LONGEST_TIMER_MS),
    );
    this.logged = 0;
    if (line !== null) this.tell(line);
    return answer.finally(() => clearTimeout(timer));
  }

  /** Sends a line that is not answered. */
  tell(line: string): void {
    if (!this.failure) this.group.child.stdin.write(`${line}\n`);
  }

  stop(code: string, message: string): Failure {
    this.failure ??= fail(code, message);
    this.group.kill();
    for (const pipe of this.group.child.stdio ?? []) pipe?.destroy();
    this.settle(this.failure);
    return this.failure;
  }

  /** An idle program gets the end of its input, and time to save its work. One that owes an answer does not. */
  async close(): Promise<void> {
    if (!this.failure && !this.waiting) {
      this.closing = true;
      await new Promise<void>((resolve) => {
        const timer = setTimeout(resolve, EXIT_MS);
        this.group.child.on('close', () => resolve(clearTimeout(timer))).stdin.end();
      });
    }
    this.stop('closed', 'It was closed.');
    this.group.child.ref();
    await this.exited;
  }

  private settle(line: Result<string>): void {
    this.waiting?.(line);
    this.waiting = null;
  }

  private readOutput(text: string): void {
    if (this.closing) return;
    this.output += text;
    if (this.output.length > MAX_MESSAGE_BYTES) {
      this.stop('flooded', 'It printed over 1 MB for one move.');
    } else if (text.includes('\n') && this.output.trim()) {
      const [line, ...more] = this.output.trim().split('\n');
      if (!this.waiting || more.length > 0) {
        const message = `It printed more than the one line due, among them "${excerpt(line)}". Logs go to standard error.`;
        this.stop('bad-reply', message);
      } else if (this.output.trimStart().includes('\n')) {
        this.output = '';
        this.settle(ok(line));
      }
    }
  }
}
