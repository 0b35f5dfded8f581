// Chooses the variable that the SAT solver decides next, by the VSIDS heuristic: a variable's
// activity rises when it takes part in a conflict, and recent conflicts count for more. The
// variables are kept in a binary heap, most active first. The order affects only speed and which
// model is found, provided that every unassigned variable is in the heap.

export class VariableOrder {
  private readonly heap: number[] = [];
  /** The index of each variable in the heap, or −1 if it is not there. */
  private readonly places: Int32Array;
  private readonly activity: Float64Array;
  private increment = 1;

  /** Variables count from 1. Before any conflict, the highest is decided first. */
  constructor(variables: number) {
    this.places = new Int32Array(variables + 1).fill(-1);
    this.activity = new Float64Array(variables + 1).map((_, variable) => variable * 1e-12);
    for (let variable = variables; variable > 0; variable--) this.add(variable);
  }

  add(variable: number): void {
    if (this.places[variable] < 0) this.raise(variable, this.heap.length);
  }

  /** The most active variable, or 0 if none is left. */
  take(): number {
    const { heap, activity, places } = this;
    const top = heap[0] ?? 0;
    const last = heap.pop();
    places[top] = -1;
    if (last === undefined || last === top) return top;
    let at = 0;
    for (let child = 1; child < heap.length; child = 2 * at + 1) {
      if (child + 1 < heap.length && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[last]) break;
      this.put(heap[child], at);
      at = child;
    }
    this.put(last, at);
    return top;
  }

  bump(variable: number): void {
    this.activity[variable] += this.increment;
    if (this.places[variable] >= 0) this.raise(variable, this.places[variable]);
  }

  /** Makes later bumps count for more, and rescales before the numbers overflow. */
  decay(): void {
    this.increment /= 0.95;
    if (this.increment < 1e100) return;
    this.activity.forEach((value, variable) => (this.activity[variable] = value / 1e100));
    this.increment /= 1e100;
  }

  private raise(variable: number, from: number): void {
    const { heap, activity } = this;
    let at = from;
    for (; at > 0 && activity[heap[(at - 1) >> 1]] < activity[variable]; at = (at - 1) >> 1) {
      this.put(heap[(at - 1) >> 1], at);
    }
    this.put(variable, at);
  }

  private put(variable: number, at: number): void {
    this.heap[at] = variable;
    this.places[variable] = at;
  }
}
