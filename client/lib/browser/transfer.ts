/** Copies a field's text to the clipboard, and returns a message about the outcome. */
export async function copyFrom(field: HTMLInputElement | HTMLTextAreaElement): Promise<string> {
  field.select();
  try {
    await navigator.clipboard.writeText(field.value);
    return 'Copied.';
  } catch {
    // Plain http, as on a classroom network, has no clipboard API.
    return document.execCommand('copy') ? 'Copied.' : 'It is selected: copy it from here.';
  }
}

/**
 * Offers a text to the device's other apps. False if the browser cannot, so that the caller should
 * copy it instead. A user who closes the list of apps has had the offer.
 */
export async function offerToShare(text: string): Promise<boolean> {
  if (!('share' in navigator)) return false;
  try {
    await navigator.share({ text });
    return true;
  } catch (error) {
    return error instanceof DOMException && error.name === 'AbortError';
  }
}

/** Offers a text as a download. */
export function saveText(name: string, text: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([text]));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
