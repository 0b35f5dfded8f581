import { setTimeout as delay } from 'node:timers/promises';
import { unwrap, type Result } from '../../../shared/base/result.ts';
import { sideOf, type Move } from '../../../shared/game/move.ts';
import { turnOf } from '../../../shared/game/position.ts';
import { logFailure, outageOf } from '../common/failures.ts';
import type { GameSetup } from '../store/game-rows.ts';
import type { MoveLog } from './move-log.ts';
import type { Seating } from './seating.ts';
import type { GameServices } from './services.ts';

const FIRST_RETRY_MS = 500;
const OUTAGE_RETRY_MS = 2000;
const LAST_RETRY_MS = 60_000;
/** The refusal codes with which a class stops its games. */
const CLASS_STOPS = ['paused', 'round-over', 'unknown-class'];

interface DrivenGame {
  readonly setup: GameSetup;
  readonly moveLog: MoveLog;
  readonly seating: Seating;
  submit(seq: number, move: Move): Promise<Result<null>>;
}

/** Makes the moves of a game's bots. It has no state to save, so a restart loses nothing. */
export class BotDriver {
  running = false;
  private stopped = false;
  private stoppedByClass = false;

  constructor(
    private readonly game: DrivenGame,
    private readonly services: GameServices,
  ) {}

  /** Call whenever the turn may have passed to a bot. */
  wake(): void {
    if (!this.running) void this.run();
  }

  /** Call when the game's class may have resumed play. */
  resume(): void {
    this.stoppedByClass = false;
  }

  stop(): void {
    this.stopped = true;
  }

  private botToMove(): string | null {
    const { moveLog, seating } = this.game;
    const turn = turnOf(moveLog.rules, moveLog.position);
    return turn && !this.stopped && !this.stoppedByClass ? seating.saved.seats[turn].bot : null;
  }

  /** A bot answers a person at once, but waits after a bot's move so that people can see it. */
  private pauseMs(): number {
    const { lastMove } = this.game.moveLog;
    const { seats } = this.game.seating.saved;
    if (seats.adversary.bot && seats.player.bot) return this.services.botPaceMs;
    return lastMove && seats[sideOf(lastMove)].bot ? this.services.botPaceMs / 2 : 0;
  }

  private async run(): Promise<void> {
    this.running = true;
    let retryMs = FIRST_RETRY_MS;
    for (let bot = this.botToMove(); bot; bot = this.botToMove()) {
      try {
        await this.play(bot);
        retryMs = FIRST_RETRY_MS;
      } catch (error) {
        if (this.stopped) break;
        // An outage is logged once and retried often, so that the bot moves soon after it ends.
        const outage = outageOf(error) !== null;
        if (!outage || retryMs === FIRST_RETRY_MS) logFailure(`moving the bot ${bot}`, error);
        await delay(retryMs, null, { ref: false });
        retryMs = Math.min(2 * retryMs, outage ? OUTAGE_RETRY_MS : LAST_RETRY_MS);
      }
    }
    this.running = false;
  }

  private async play(bot: string): Promise<void> {
    const { settings, seed } = this.game.setup;
    const { position, seq } = this.game.moveLog;
    const [move] = await Promise.all([
      this.services.solver.run('botReply', { settings, bot, position, seed, seq }),
      delay(this.pauseMs(), null, { ref: false }),
    ]);
    if (this.stopped) return;
    const result = await this.game.submit(seq, move);
    if (result.ok) return;
    if (CLASS_STOPS.includes(result.error.code)) this.stoppedByClass = true;
    // A stale move is expected: the opponent may resign while the bot thinks.
    else if (result.error.code !== 'stale') unwrap(result);
  }
}
