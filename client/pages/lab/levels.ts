import type { Level } from '../../../shared/game/levels.ts';
import { MODELS, type Model } from '../../../shared/game/rules.ts';

/** The game that is played at a level, if there is one. */
export function modelOf(level: Level): Model | undefined {
  return MODELS.find((model) => model === level);
}
