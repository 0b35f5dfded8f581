import { checkRules, type Rules, type Settings } from '../../../shared/game/rules.ts';

/**
 * The rules for a round's settings. Every view of the class has a new copy of the settings, so they
 * are compared as JSON, and the rules are rebuilt only when they differ.
 */
export function roundRules(settings: () => Settings): { readonly current: Rules | null } {
  const text = $derived(JSON.stringify(settings()));
  const rules = $derived(checkRules(JSON.parse(text)));
  return {
    get current() {
      return rules.ok ? rules.value : null;
    },
  };
}
