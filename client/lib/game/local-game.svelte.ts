import { MOVE_LIMITS } from '../../../shared/bots/roster.ts';
import { sideOf, type Move, type Side } from '../../../shared/game/move.ts';
import { turnOf } from '../../../shared/game/position.ts';
import { settingsOf, type Rules } from '../../../shared/game/rules.ts';
import { solution } from '../solver/solution.svelte.ts';
import { historyOf } from './history.ts';
import { BETWEEN_MOVES_MS } from './paced-moves.svelte.ts';

const NO_MOVES: readonly Move[] = [];

interface LocalGameOptions {
  readonly rules: Rules;
  /** Moves already made, which cannot be taken back. */
  readonly start?: readonly Move[];
  /** A whole game to resume, `start` included. Its later moves can be taken back. */
  readonly saved?: readonly Move[];
  /** The sides that the user plays. */
  readonly sides: readonly Side[];
  /** Who plays the other sides: one bot, or a bot for each. A side without one waits for `play`. */
  readonly bot?: string | Partial<Record<Side, string | null>> | null;
  /** Decides the bots' random choices. The default is that of the `botReply` task. */
  readonly seed?: number | string;
  /** Whether the seed also decides the ties that a bot would break by the servers' numbers. */
  readonly varied?: boolean;
}

/**
 * A game with no server, whose bots run in a worker. Create it during a component's initialisation.
 * It restarts whenever the rules, the starting moves or the saved moves change.
 */
export class LocalGame {
  private readonly read: () => LocalGameOptions;
  private readonly setup = $derived.by(() => this.read());
  private readonly start = $derived(this.setup.start ?? NO_MOVES);
  private readonly saved = $derived(this.setup.saved);
  readonly rules = $derived(this.setup.rules);
  readonly sides = $derived(this.setup.sides);
  moves = $derived.by(() => {
    void this.rules;
    return this.saved ?? this.start;
  });
  readonly history = $derived(historyOf(this.rules, this.moves));
  readonly position = $derived(this.history.position);
  readonly turn = $derived(turnOf(this.rules, this.position));

  /** The index of the user's last move, or -1. */
  private readonly lastOwnSeq = $derived(
    this.moves.findLastIndex((move) => this.sides.includes(sideOf(move))),
  );
  readonly canTakeBack = $derived(this.lastOwnSeq >= this.start.length);

  private readonly reply = solution('botReply', () => {
    const { rules, position, moves, turn, setup } = this;
    if (!turn || this.sides.includes(turn)) return null;
    const bot = typeof setup.bot === 'string' ? setup.bot : setup.bot?.[turn];
    if (!bot) return null;
    const { seed, varied } = setup;
    const settings = settingsOf(rules);
    return { settings, bot, seed, varied, position, seq: moves.length, ...MOVE_LIMITS };
  });

  constructor(setup: () => LocalGameOptions) {
    this.read = setup;
    $effect(() => {
      const reply = this.reply.value;
      if (!reply) return;
      // Two bots would otherwise run far ahead of the board.
      const pause = this.sides.length === 0 ? BETWEEN_MOVES_MS : 0;
      const timer = setTimeout(() => this.play(reply), pause);
      return () => clearTimeout(timer);
    });
  }

  /** Why the bot cannot move, if it cannot. */
  get problem(): string | null {
    return this.reply.problem?.message ?? null;
  }

  readonly play = (move: Move): void => {
    this.moves = [...this.moves, move];
  };

  /** Undoes the user's last move, and whatever the bot did after it. */
  readonly takeBack = (): void => {
    if (this.canTakeBack) this.moves = this.moves.slice(0, this.lastOwnSeq);
  };

  readonly restart = (): void => {
    this.moves = this.start;
  };
}
