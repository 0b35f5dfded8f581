import { counted } from '../../../shared/base/words.ts';
import { TEACHER } from '../../../shared/classroom/lesson.ts';
import type { TeacherView } from '../../../shared/classroom/views.ts';
import type { Action } from '../../../shared/protocol/class-events.ts';

/** Where the lesson stands, what to tell the class, and the button that goes on. */
export interface NextStep {
  readonly status: string;
  readonly advice: string;
  readonly label: string;
  /** Null when the lesson is over, and only the results are left to download. */
  readonly action: Action | null;
}

export function presence({ students }: TeacherView): string {
  const here = students.filter(({ present }) => present).length;
  const away = students.length - here;
  return `${counted(here, 'student')} here${away ? `, ${away} away` : ''}`;
}

export function progress({ wall }: TeacherView): string {
  const over = wall.filter(({ position }) => position.ending).length;
  return `${over} of ${counted(wall.length, 'game')} finished`;
}

export function turnout({ predictions: { yes, no }, students }: TeacherView): string {
  return `${yes + no} of ${students.length} have answered`;
}

/** Whether the round that has just ended has a losing move to replay. */
export function hasSlip({ debriefs, run }: TeacherView): boolean {
  return debriefs.some((each) => each.run === run && each.slip);
}

function playingAdvice({ round, wall }: TeacherView): string {
  if (wall.length === 0) return 'A game is dealt to each student who joins.';
  if (wall.every(({ position }) => position.ending))
    return 'Every game is over. End the round to reveal the solver’s answer.';
  if (round?.format === 'vote') {
    const yours = round.opponent === TEACHER ? ' Make your own moves on the board below.' : '';
    return `A move is played once everyone has voted, or when you close the vote.${yours}`;
  }
  const legs = round?.format === 'pairs' ? 'Each pair plays twice, with sides swapped. ' : '';
  return `${legs}Those who need help come first on the wall. Ending the round stops unfinished games.`;
}

export function nextStep(view: TeacherView): NextStep {
  const { phase, run, round, lesson } = view;
  if (phase === 'predicting') {
    return {
      status: turnout(view),
      advice:
        'Ask the class: can the player always win? The answer stays hidden until the round ends.',
      label: 'Start the games',
      action: { type: 'play', run },
    };
  }
  if (phase === 'playing') {
    const status = progress(view);
    if (view.paused) {
      const advice = 'Nobody can move, and the clocks stand still.';
      return { status, advice, label: 'Resume the round', action: { type: 'set', paused: false } };
    }
    const advice = playingAdvice(view);
    return { status, advice, label: 'End the round', action: { type: 'end', run } };
  }
  const index = round ? round.index + 1 : 0;
  const start = {
    label: `Start round ${index + 1}`,
    action: { type: 'start', run, index },
  } as const;
  if (phase === 'lobby') {
    const advice =
      'Open the projector, and let students scan the code. Latecomers can join at any time.';
    return { status: presence(view), advice, ...start };
  }
  const replay = hasSlip(view)
    ? ' Then ask whether anything but the losing move would have saved the game, and step through it.'
    : '';
  const advice = `Set how the class did against the solver’s answer.${replay}`;
  return index < lesson.rounds.length
    ? { status: `Round ${index} is over`, advice, ...start }
    : { status: 'The lesson is over', advice, label: 'Download the results', action: null };
}
