/** Tracks an element's width. It replaces container queries, which some supported browsers lack. */
export class Width {
  /** In units of the element's own font size, which is larger on a projector. */
  ems = $state(0);

  /** An attachment for the element. */
  readonly measure = (element: HTMLElement): (() => void) => {
    const read = (): void => {
      this.ems = element.clientWidth / parseFloat(getComputedStyle(element).fontSize);
    };
    let frame = 0;
    // Reading waits a frame, because a new layout resizes the element, which is an error in this
    // callback.
    const observer = new ResizeObserver(() => (frame = requestAnimationFrame(read)));
    observer.observe(element);
    read();
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  };
}
