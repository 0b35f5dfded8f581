// The counts on the teacher's pages. They cover the students who are connected now.

import { counted } from '../../../shared/base/words.ts';
import type { TeacherView, Tile } from '../../../shared/classroom/views.ts';
import { SIDES } from '../../../shared/game/move.ts';

type Room = Pick<TeacherView, 'students' | 'wall'>;

function presentIds({ students }: Pick<Room, 'students'>): Set<string> {
  return new Set(students.filter(({ present }) => present).map(({ id }) => id));
}

export function presence(view: Pick<Room, 'students'>): string {
  const away = view.students.filter(({ joined, present }) => joined && !present).length;
  return `${counted(presentIds(view).size, 'student')} here${away ? `, ${away} away` : ''}`;
}

/** A student who answered and then left is still counted. */
export function turnout(view: Pick<TeacherView, 'students' | 'predictions'>): string {
  const answers = view.predictions.yes + view.predictions.no;
  return `${answers} of ${Math.max(answers, presentIds(view).size)} have answered`;
}

/** The games in which a student who is present has a seat, or a vote. */
export function attendedGames(view: Room & Pick<TeacherView, 'round'>): Tile[] {
  if (view.round?.format === 'vote') return [...view.wall];
  const present = presentIds(view);
  return view.wall.filter(({ sides }) =>
    SIDES.some((side) => present.has(sides[side].student ?? '')),
  );
}

export function unfinishedCount(games: readonly Tile[]): number {
  return games.filter(({ position }) => !position.ending).length;
}

export function progress(games: readonly Tile[]): string {
  return `${games.length - unfinishedCount(games)} of ${counted(games.length, 'game')} finished`;
}
