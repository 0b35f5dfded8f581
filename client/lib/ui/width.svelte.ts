/** An element's width, for layouts that container queries would choose if all our browsers had them. */
export class Width {
  /** In units of the element's own font size, which is larger on a projector. */
  ems = $state(0);

  /** An attachment for the element. */
  readonly measure = (element: HTMLElement): (() => void) => {
    const read = (): void => {
      this.ems = element.clientWidth / parseFloat(getComputedStyle(element).fontSize);
    };
    let frame = 0;
    // A new layout changes the element's height, which is an error inside the observer's callback.
    const observer = new ResizeObserver(() => (frame = requestAnimationFrame(read)));
    observer.observe(element);
    read();
    return () => {
      observer.disconnect();
      cancelAnimationFrame(frame);
    };
  };
}
