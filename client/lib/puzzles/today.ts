import { on } from 'svelte/events';
import { createSubscriber } from 'svelte/reactivity';
import { dayAt, type Day } from './daily.ts';

const CHECK_MS = 10_000;

// The clock is read again and again because a timer set for midnight would miss a device's sleep
// or a change of its clock.
const subscribe = createSubscriber((update) => {
  const timer = setInterval(update, CHECK_MS);
  const stopListening = on(document, 'visibilitychange', update);
  return () => {
    clearInterval(timer);
    stopListening();
  };
});

/** The present day. What calls it is computed again after midnight. */
export function today(): Day {
  subscribe();
  return dayAt(Date.now());
}
