import {
  FIRST_LAB_CODE,
  labPath,
  readAddress,
  type LabCode,
} from '../../lib/browser/lab-address.ts';
import { urlOf } from '../../lib/browser/urls.ts';

const MOST_UNDONE = 200;

/** The code in the lab, with its undo history. Every change is written to the page's address. */
export class LabState {
  /** Why the address that the page was opened at could not be read. */
  problem = $state<string | null>(null);
  private versions = $state.raw<readonly LabCode[]>([FIRST_LAB_CODE]);
  private at = $state(0);

  readonly labCode = $derived(this.versions[this.at]);
  readonly path = $derived(labPath(this.labCode));
  readonly canUndo = $derived(this.at > 0);
  readonly canRedo = $derived(this.at < this.versions.length - 1);

  constructor() {
    const read = readAddress(location);
    if (read.ok) {
      this.versions = [read.value];
      this.show(0);
    } else {
      // The address is left as it is until the first edit, so that the user can correct it.
      this.problem = read.error.message;
    }
  }

  change(changes: Partial<LabCode>): void {
    const next = { ...this.labCode, ...changes };
    if (labPath(next) !== this.path)
      this.versions = [...this.versions.slice(0, this.at + 1).slice(-MOST_UNDONE), next];
    else if (this.canRedo) return;
    this.show(this.versions.length - 1);
  }

  undo(): void {
    if (this.canUndo) this.show(this.at - 1);
  }

  redo(): void {
    if (this.canRedo) this.show(this.at + 1);
  }

  private show(at: number): void {
    this.at = at;
    this.problem = null;
    history.replaceState(null, '', urlOf(this.path));
  }
}
