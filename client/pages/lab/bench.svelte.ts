import { urlOf } from '../../lib/browser/urls.ts';
import {
  FIRST_SPECIMEN,
  labPath,
  readAddress,
  type Specimen,
} from '../../lib/browser/lab-address.ts';

const MOST_UNDONE = 200;

/** The specimen on show and the edits behind it. The page's address follows every change. */
export class Bench {
  /** Why the address that the page was opened at could not be read. */
  problem = $state<string | null>(null);
  private versions = $state.raw<readonly Specimen[]>([FIRST_SPECIMEN]);
  private at = $state(0);

  readonly specimen = $derived(this.versions[this.at]);
  readonly path = $derived(labPath(this.specimen));
  readonly canUndo = $derived(this.at > 0);
  readonly canRedo = $derived(this.at < this.versions.length - 1);

  constructor() {
    const read = readAddress(location);
    if (read.ok) {
      this.versions = [read.value];
      this.show(0);
    } else {
      // The address stays until the first edit, so that its typo can be mended.
      this.problem = read.error.message;
    }
  }

  change(changes: Partial<Specimen>): void {
    const next = { ...this.specimen, ...changes };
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
