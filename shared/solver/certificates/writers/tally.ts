import type { Budget } from '../../../budget.ts';

const STEPS_PER_ENTRY = 1000;

/** Gives a function that charges a budget for one more entry of the evidence, of so many sets. */
export function tally(budget: Budget): (sets: number) => void {
  let bytes = 0;
  return (sets) => {
    budget.spend(STEPS_PER_ENTRY);
    budget.hold((bytes += 400 + 100 * sets));
  };
}
