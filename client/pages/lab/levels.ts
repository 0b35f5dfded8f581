import type { Level } from '../../../shared/game/levels.ts';
import { MODELS, type Model } from '../../../shared/game/rules.ts';
import type { Word } from '../../lib/ui/terms.ts';

/** The word under which each level's meaning is listed. */
export const LEVEL_TERMS: Readonly<Record<Level, Word>> = {
  pir: 'PIR',
  batch: 'batch',
  online: 'online',
  async: 'asynchronous',
  strong: 'strongly online',
  ml: '(m,L) structure',
};

/** The game that is played at a level, if there is one. */
export function modelOf(level: Level): Model | undefined {
  return MODELS.find((model) => model === level);
}
