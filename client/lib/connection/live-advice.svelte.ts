import type { Advice } from '../../../shared/game/value.ts';
import type { LiveGame } from './live-game.svelte.ts';

/** The server's hints for the present position of the game that `wanted` gives, if it gives one. */
export function liveAdvice(wanted: () => LiveGame | null): { readonly current: Advice | null } {
  const game = $derived(wanted());
  const at = $derived(game?.moves.length);
  let hint = $state.raw<{ seq: number; advice: Advice } | null>(null);

  $effect(() => {
    const seq = at;
    if (seq !== undefined)
      void game?.hint(seq).then((advice) => advice && (hint = { seq, advice }));
  });

  return {
    get current() {
      return hint && hint.seq === at ? hint.advice : null;
    },
  };
}
