// What the teacher does next, from the lobby to the end of a lesson.

import { counted } from '../../../shared/base/words.ts';
import { TEACHER } from '../../../shared/classroom/lesson.ts';
import type { Slide, TeacherView } from '../../../shared/classroom/views.ts';
import type { Action } from '../../../shared/protocol/class-events.ts';
import { attendedGames, presence, progress, turnout, unfinishedCount } from './attendance.ts';
import { debriefOf, shownSlide, slideBeside } from './slides.ts';

export interface Step {
  readonly label: string;
  /** Null while the step cannot be taken yet. */
  readonly action: Action | null;
  /** The question that the first press asks, if the step needs a second press. */
  readonly warning?: string;
  /** Whether it only turns to another slide, which can be undone. */
  readonly turnsSlide?: boolean;
}

/** Where the lesson stands, what to tell the class, and the steps that go on. */
interface NextStep {
  readonly status: string;
  readonly advice: string;
  readonly step: Step;
  /** Leaves out the rest of a vote round or of a debrief. */
  readonly skip?: Step;
}

/** Every round opens with a screen that explains it. */
export function startAction({ run }: Pick<TeacherView, 'run'>, index: number): Action {
  return { type: 'start', run, index, wait: true };
}

function startStep(view: TeacherView, index: number): Step {
  return { label: `Start round ${index + 1}`, action: startAction(view, index) };
}

function slideStep(label: string, slide: Slide | null): Step {
  return { label, action: { type: 'set', slide }, turnsSlide: true };
}

function inLobby(view: TeacherView): NextStep {
  const advice =
    view.run > 0
      ? 'Choose the next lesson, now or next week. Students keep their code, names and marks.'
      : 'Open the projector, and let students scan the code. Latecomers can join at any time.';
  return { status: presence(view), advice, step: startStep(view, 0) };
}

function inOpening(view: TeacherView): NextStep {
  const step: Step = { label: 'Start the games', action: { type: 'play', run: view.run } };
  if (!view.round?.predict)
    return {
      status: presence(view),
      advice: 'Explain the round. Everyone can see its rules.',
      step,
    };
  const advice =
    'Explain the round, and ask: can the player always win? The answer stays hidden until it ends.';
  return { status: turnout(view), advice, step };
}

function inPlay(view: TeacherView): NextStep {
  const { run, round, ballot } = view;
  const games = attendedGames(view);
  const [status, unfinished] = [progress(games), unfinishedCount(games)];
  const end: Step = {
    label: 'End the round',
    action: { type: 'end', run },
    warning: unfinished ? `Stop ${counted(unfinished, 'unfinished game')}?` : undefined,
  };
  if (view.paused) {
    const step: Step = { label: 'Resume the round', action: { type: 'set', paused: false } };
    return { status, advice: 'Nobody can move, and the clocks stand still.', step };
  }
  if (games.length === 0)
    return { status, advice: 'Nobody is here. Each student who comes gets a game.', step: end };
  if (unfinished === 0) {
    const advice = 'Every game is over. End the round to reveal the solver’s answer.';
    return { status, advice, step: end };
  }
  if (round?.format === 'vote') {
    const yours = round.opponent === TEACHER ? ' Make your own moves on the board below.' : '';
    const action: Action | null = ballot?.tally.length
      ? { type: 'count', game: ballot.game, seq: ballot.seq }
      : null;
    return {
      status: ballot ? 'The class is voting' : 'The other side is to move',
      advice: `A move is played once everyone has voted, or when you close the vote.${yours}`,
      step: { label: 'Close the vote', action },
      skip: end,
    };
  }
  const legs = round?.format === 'pairs' ? 'Each pair plays twice, with sides swapped. ' : '';
  return { status, advice: `${legs}Those who need help come first on the wall.`, step: end };
}

const SLIDE_ADVICE: Readonly<Record<Slide['part'], string>> = {
  summary: 'Compare how the class did with the solver’s answer.',
  slip: 'Ask whether another move would have saved the game, and step through it.',
  question: 'Let the class discuss the question.',
};

function stepToNextSlide(view: TeacherView, shown: Slide): Step | null {
  const next = slideBeside(view, 1);
  if (!next) return null;
  if (next.part === shown.part) return slideStep('Show the next move', next);
  return slideStep(next.part === 'slip' ? 'Show the losing move' : 'Show the question', next);
}

function inDebrief(view: TeacherView, shown: Slide): NextStep {
  const { run, round, lesson } = view;
  const advice = SLIDE_ADVICE[shown.part];
  const turn = stepToNextSlide(view, shown);
  if (!round || shown.run !== run) {
    const back = slideStep('Back to the lesson', null);
    const status = 'An earlier debrief is on the projector';
    return turn ? { status, advice, step: turn, skip: back } : { status, advice, step: back };
  }
  const index = round.index + 1;
  const more = index < lesson.rounds.length;
  const status = more ? `Round ${index} is over` : 'The last round is over';
  const onward: Step = more
    ? startStep(view, index)
    : { label: 'Finish the lesson', action: { type: 'lobby', run } };
  if (!debriefOf(view, run)) {
    const step = { label: 'Marking…', action: null, turnsSlide: true };
    return { status, advice, step, skip: onward };
  }
  return turn ? { status, advice, step: turn, skip: onward } : { status, advice, step: onward };
}

export function nextStep(view: TeacherView): NextStep {
  const shown = shownSlide(view);
  if (shown) return inDebrief(view, shown);
  if (view.phase === 'playing') return inPlay(view);
  return view.phase === 'predicting' ? inOpening(view) : inLobby(view);
}
