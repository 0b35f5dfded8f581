import { expect, test } from 'vitest';
import { MAX_MESSAGE_BYTES } from '../../../../server/base/messages.ts';
import { MOST_BYTES_SENT } from '../../../../shared/codes/preview.ts';

test('the page sends matrices up to what the server takes', () => {
  expect(MOST_BYTES_SENT + 1024).toBe(MAX_MESSAGE_BYTES);
});
