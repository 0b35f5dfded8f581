// Finds what a built file uses that the oldest supported browsers lack, by MDN's compatibility data.
import type { CompatData, Identifier } from '@mdn/browser-compat-data';
import { parse, walk } from 'css-tree';
import { createRequire } from 'node:module';
import { parseSync, transformWithOxc, Visitor } from 'vite';
import { BUILD_TARGET, OLDEST_BROWSERS } from '../../../config/vite.client.ts';

const data: CompatData = createRequire(import.meta.url)('@mdn/browser-compat-data');
const { api, css, javascript } = data;

function isAtMost(version: string, limit: string) {
  return version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;
}

/** Whether one of the oldest browsers lacks a feature. Unknown features are not lacking. */
function isLacking(feature: Identifier | undefined, prefix?: string) {
  const support = feature?.__compat?.support;
  if (!support) return false;
  return Object.entries(OLDEST_BROWSERS).some(([name, oldest]) => {
    const statements = [support[name === 'ios' ? 'safari_ios' : (name as 'chrome')] ?? []].flat();
    return !statements.some(
      (each) =>
        each.version_added &&
        isAtMost(each.version_added, oldest) &&
        !(each.version_removed && isAtMost(each.version_removed, oldest)) &&
        !each.flags &&
        !each.alternative_name &&
        (!each.prefix || each.prefix === prefix),
    );
  });
}

function childrenOf(parent: Identifier) {
  return Object.entries(parent).filter(([name]) => name !== '__compat') as [string, Identifier][];
}

function descendantsOf(parent: Identifier): [string, Identifier][] {
  return childrenOf(parent).flatMap((child) => [child, ...descendantsOf(child[1])]);
}

/** The names for which every feature of that name is lacking. */
function lackingNames(features: [string, Identifier][]) {
  const present = new Set(features.filter(([, each]) => !isLacking(each)).map(([name]) => name));
  return new Set(features.map(([name]) => name).filter((name) => !present.has(name)));
}

const GLOBALS = Object.fromEntries([api.Window, api, javascript.builtins].flatMap(childrenOf));
const LACKING_MEMBERS = lackingNames(
  [api, javascript.builtins].flatMap(childrenOf).flatMap(([, owner]) => childrenOf(owner)),
);
const LACKING_FUNCTIONS = lackingNames(descendantsOf(css.types));
const INSTANCES: Record<string, Identifier> = {
  document: api.Document,
  navigator: api.Navigator,
  crypto: api.Crypto,
};
const GLOBAL_OBJECT = /^(window|self|globalThis)$/;
const GIVES_ITERATOR = /^(keys|values|entries|matchAll)$/;

/** The data has no machine-readable form of these notations, so each is tied to its entry here. */
const REGEX_SYNTAX = {
  lookbehind_assertion: /\(\?<[=!]/,
  modifier: /\(\?(?:[ims]+|[ims]*-[ims]+):/,
};
const UNIT_GROUPS = {
  container_query_length_units: /^cq/,
  viewport_percentage_units_dynamic: /^dv/,
  viewport_percentage_units_large: /^lv/,
  viewport_percentage_units_small: /^sv/,
};

/** What the scripts of one build use and a browser lacks. */
export async function lackingInScripts(scripts: string[]) {
  const found = new Set<string>();
  const members = new Set<string>();
  const ownMembers = new Set<string>();

  function readText(text: string) {
    for (const [name, notation] of Object.entries(REGEX_SYNTAX)) {
      if (notation.test(text) && isLacking(javascript.regular_expressions[name])) found.add(name);
    }
    // A string may hold an inline style. Names without a hyphen, such as round, are also English.
    for (const [, name] of text.matchAll(/([a-z]+-[a-z-]+)\(/g)) {
      if (LACKING_FUNCTIONS.has(name)) found.add(`${name}()`);
    }
  }

  for (const script of scripts) {
    const [asIs, lowered] = await Promise.all(
      ['esnext', BUILD_TARGET].map((target) => transformWithOxc(script, 'built.js', { target })),
    );
    if (asIs.code !== lowered.code) found.add('newer syntax');

    const notVariables = new Set<unknown>();
    const define = ({ key, computed }) => {
      if (computed) return;
      notVariables.add(key);
      ownMembers.add(key.name);
    };
    const useConstructor = ({ callee, arguments: [, flags] }) => {
      const text = flags?.value ?? flags?.quasis?.[0].value.raw;
      if (callee.name === 'RegExp' && text?.includes('v')) found.add('newer syntax');
    };
    new Visitor({
      Literal: (node) => readText('regex' in node ? node.regex.pattern : String(node.value)),
      TemplateElement: ({ value }) => readText(value.raw),
      CallExpression: useConstructor,
      NewExpression: useConstructor,
      ObjectExpression: ({ properties }) => properties.filter((each) => each.key).forEach(define),
      ObjectPattern: ({ properties }) => properties.forEach(({ key }) => notVariables.add(key)),
      MethodDefinition: define,
      PropertyDefinition: define,
      AssignmentExpression({ left }) {
        if (left.object?.type === 'ThisExpression') ownMembers.add(left.property.name);
      },
      MemberExpression({ object, property, computed }) {
        if (computed || property.type !== 'Identifier') return;
        const { name } = property;
        if (GLOBAL_OBJECT.test(object.name)) return;
        notVariables.add(property);
        const owner = INSTANCES[object.name] ?? GLOBALS[object.name];
        const known = owner?.[`${name}_static`] ?? owner?.[name];
        if (!known) members.add(name);
        if (isLacking(known)) found.add(`${object.name}.${name}`);
        const { callee, arguments: given } = object;
        const onIterator =
          GIVES_ITERATOR.test(callee?.property?.name) &&
          callee.object.name !== 'Object' &&
          given.length < 2;
        if (onIterator && isLacking(javascript.builtins.Iterator[name]))
          found.add(`Iterator.${name}`);
      },
      Identifier(node) {
        if (!notVariables.has(node) && isLacking(GLOBALS[node.name])) found.add(node.name);
      },
    }).visit(parseSync('built.js', script).program);
  }

  // Minified code has no types, so a member is known by its name, unless the build defines that name.
  for (const name of members) {
    if (LACKING_MEMBERS.has(name) && !ownMembers.has(name)) found.add(`.${name}`);
  }
  return [...found].sort();
}

/** What the style sheets use, outside `@supports`, and a browser lacks. */
export function lackingInStyles(sheets: string[]) {
  const found = new Set<string>();
  const check = (name: string, feature?: Identifier, prefix?: string) => {
    if (isLacking(feature, prefix)) found.add(name);
  };

  for (const sheet of sheets) {
    walk(parse(sheet, { parseCustomProperty: true }), function (node) {
      const { type, name } = node;
      if (type === 'Atrule' && name === 'supports') return this.skip;
      if (type === 'Atrule') check(`@${name}`, css['at-rules'][name]);
      if (type === 'Feature') check(`(${name})`, css['at-rules'].media[name]);
      if (type === 'FeatureRange') check('range query', css['at-rules'].media.range_syntax);
      if (type === 'NestingSelector' || (type === 'Rule' && this.rule))
        check('nesting', css.selectors.nesting);
      if (/^Pseudo/.test(type)) check(`:${name}`, css.selectors[name]);
      if (type === 'Function' && LACKING_FUNCTIONS.has(name)) found.add(`${name}()`);
      if (type === 'Dimension') {
        const group = Object.entries(UNIT_GROUPS).find(([, units]) => units.test(node.unit));
        check(node.unit, css.types.length[group?.[0] ?? node.unit]);
      }
      if (type === 'Declaration') {
        const prefix = sheet.includes(`-webkit-${node.property}:`) ? '-webkit-' : undefined;
        check(node.property, css.properties[node.property], prefix);
        if (node.property === 'text-decoration' && node.value.children?.size > 1) {
          check('text-decoration as a shorthand', css.properties[node.property].includes_thickness);
        }
      }
      if (type === 'Identifier' && name !== 'currentColor' && this.declaration) {
        const { property } = this.declaration;
        // The keywords of a shorthand are listed under its parts.
        const parts = childrenOf(css.properties).filter(([each]) =>
          each.startsWith(`${property}-`),
        );
        const keyword =
          css.properties[property]?.[name] ?? parts.find(([, each]) => each[name])?.[1][name];
        check(`${property}: ${name}`, keyword);
      }
    });
  }
  return [...found].sort();
}
