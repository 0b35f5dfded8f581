import type { Chapter } from './chapter.ts';
import { FIRST_PART } from './first-part.ts';
import { SECOND_PART } from './second-part.ts';

/** The texts and activities of the chapters. The ladder, which has no activity, is kept apart. */
export const COURSE: readonly Chapter[] = [...FIRST_PART, ...SECOND_PART];
