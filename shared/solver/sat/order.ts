/** The unassigned variables, most active first: a binary heap that knows where each one is. */
export class VariableOrder {
  private readonly heap: number[] = [];
  private readonly places: Int32Array;
  private readonly activity: Float64Array;
  private increment = 1;

  /** Variables count from 1. Until conflicts say otherwise, the last is decided first. */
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

  /** Makes later bumps count for more than all earlier ones. */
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
