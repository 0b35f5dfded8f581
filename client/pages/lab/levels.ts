import { LEVELS, type Level } from '../../../shared/game/levels.ts';
import { MODELS, type Model } from '../../../shared/game/rules.ts';
import type { Analysis } from '../../../shared/solver/analysis.ts';

/** The game that is played at a level, if there is one. */
export function modelOf(level: Level): Model | undefined {
  return MODELS.find((model) => model === level);
}

export function decidedCount(analysis: Analysis | null): number {
  return Object.values(analysis?.levels ?? {}).filter(({ min, max }) => min === max).length;
}

/**
 * Combines the bounds of two analyses. A search after a cancelled one starts afresh, but the
 * earlier bounds still hold.
 */
export function tighter(known: Analysis | null, found: Analysis): Analysis {
  const levels = { ...found.levels };
  for (const level of LEVELS) {
    const [old, fresh] = [known?.levels[level], levels[level]];
    if (old && fresh)
      levels[level] = { min: Math.max(old.min, fresh.min), max: Math.min(old.max, fresh.max) };
  }
  const reasons = found.reasons?.length ? found.reasons : known?.reasons;
  return { ...found, levels, reasons };
}
