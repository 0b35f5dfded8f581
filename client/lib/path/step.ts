/** One thing to do on the path. */
export interface Step {
  /** Its address, and its key in the reader's progress. It must never change. */
  readonly id: string;
  readonly kind: 'chapter' | 'build' | 'match' | 'puzzle';
  readonly title: string;
}

export function stepPath({ id }: Pick<Step, 'id'>): string {
  return `learn?lesson=${id}`;
}
