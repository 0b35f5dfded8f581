import type { Advice } from '../../../shared/game/value.ts';
import type { LiveGame } from './live-game.svelte.ts';

/** Fetches the hints for a game's position. `wanted` returns null while none are needed. */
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
