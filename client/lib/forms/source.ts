/** A matrix as it is given to the page. A file stands in for text that is too long to edit. */
export interface MatrixSource {
  text: string;
  file: File | null;
  field: number | null;
  parityCheck: boolean;
}

/** What the text box holds until something else is given. */
export const EXAMPLE_SOURCE: Readonly<MatrixSource> = {
  text: '1 0 1\n0 1 1',
  file: null,
  field: null,
  parityCheck: false,
};

/** What the server takes in one request, less room for a game's other settings. */
export const MOST_BYTES_SENT = 2 ** 20 - 1024;
