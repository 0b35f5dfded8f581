/**
 * The text of a saved file. Windows tools write UTF-16, with or without a byte-order mark; a matrix
 * is mostly ASCII, so the place of the first zero byte tells the byte order.
 */
export function decodeText(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  // Legacy code pages agree with UTF-8 on digits. Other characters in a row are refused later, with
  // their line.
  return new TextDecoder().decode(bytes);
}
