import { expect, test } from 'vitest';
import { MOST_BYTES_SENT } from '../../../../client/lib/forms/source.ts';
import { MAX_MESSAGE_BYTES } from '../../../../server/base/messages.ts';

test('the page sends matrices up to what the server takes', () => {
  expect(MOST_BYTES_SENT + 1024).toBe(MAX_MESSAGE_BYTES);
});
