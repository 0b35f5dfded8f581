// The slides of a debrief: its summary, the losing move position by position, and its question.

import {
  DEBRIEF_PARTS,
  type Debrief,
  type Slide,
  type TeacherView,
} from '../../../shared/classroom/views.ts';

type Stage = Pick<TeacherView, 'phase' | 'run' | 'slide' | 'debriefs'>;

export const PART_NAMES: Readonly<Record<Slide['part'], string>> = {
  summary: 'Summary',
  slip: 'Losing move',
  question: 'Question',
};

export function isRoundOpen({ phase }: Pick<TeacherView, 'phase'>): boolean {
  return phase === 'predicting' || phase === 'playing';
}

/** Undefined until the round has ended and been marked. */
export function debriefOf({ debriefs }: Pick<Stage, 'debriefs'>, run: number): Debrief | undefined {
  return debriefs.find((debrief) => debrief.run === run);
}

/** The first slide of each part that a debrief has. A replay opens just before the losing move. */
export function partsOf({ run, slip, round }: Debrief): Slide[] {
  const has = { summary: true, slip, question: round.question };
  return DEBRIEF_PARTS.filter((part) => has[part]).map((part) => ({
    run,
    part,
    move: part === 'slip' && slip ? slip.seq : 0,
  }));
}

/** The slide on the projector, if it shows one. */
export function shownSlide(view: Stage): Slide | null {
  if (isRoundOpen(view)) return null;
  const summary = { run: view.run, part: 'summary', move: 0 } as const;
  return view.slide ?? (view.phase === 'debrief' ? summary : null);
}

/** The slide after or before the one on the projector. Null at either end of its debrief. */
export function slideBeside(view: Stage, direction: 1 | -1): Slide | null {
  const shown = shownSlide(view);
  const debrief = shown && debriefOf(view, shown.run);
  if (!shown || !debrief) return null;
  const { seq = 0, record } = debrief.slip ?? {};
  const last = record?.moves.length ?? 0;
  if (shown.part === 'slip' && (direction > 0 ? shown.move < last : shown.move > seq))
    return { ...shown, move: shown.move + direction };
  const parts = partsOf(debrief);
  const beside: Slide | undefined =
    parts[parts.findIndex(({ part }) => part === shown.part) + direction];
  if (beside?.part === 'slip' && direction < 0) return { ...beside, move: last };
  return beside ?? null;
}
