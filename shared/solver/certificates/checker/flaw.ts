/** Ends a check at the first thing that is wrong with the evidence. */
export class Flaw extends Error {}

export function reject(reason: string): never {
  throw new Flaw(reason);
}
