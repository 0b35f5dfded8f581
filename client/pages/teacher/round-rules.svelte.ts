import { checkRules, type Rules, type Settings } from '../../../shared/game/rules.ts';

/** Every view brings a new copy of the same settings. These rules change only when they do. */
export function roundRules(settings: () => Settings): { readonly current: Rules | null } {
  const text = $derived(JSON.stringify(settings()));
  const rules = $derived(checkRules(JSON.parse(text)));
  return {
    get current() {
      return rules.ok ? rules.value : null;
    },
  };
}
