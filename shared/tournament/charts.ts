// A tournament's tables and charts as HTML and SVG. The styles are inline, so that the markup works
// in a saved report too. It uses the page's colour variables where they are defined.

import { range } from '../base/arrays.ts';
import type { PlayerStanding, Ranking, Standing } from './standings.ts';
import { intervalText, percent, type Cells } from './wording.ts';

const LINE = 'var(--line,#d8d4ca)';
const MUTED = 'var(--muted,#5d6068)';
const COLOURS = [
  '#0072b2',
  '#d55e00',
  '#009e73',
  '#b0569a',
  '#a67c00',
  '#3d9bd1',
  '#7a5cd6',
  '#777777',
];
/** Dash patterns tell curves apart without colour, and keep overlapping curves visible. */
const DASHES = ['none', '9 4', '2 4', '12 4 2 4'];

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const CELL = `padding:.4em .7em;border-bottom:1px solid ${LINE};white-space:nowrap`;

/** A row is headed by a bot's name, which a browser must not translate. */
const heading = (
  text: string,
  scope: 'row' | 'col',
  align: string,
  isName = scope === 'row',
): string =>
  `<th scope="${scope}"${isName ? ' translate="no"' : ''} style="${CELL};text-align:${align}">${escapeHtml(text)}</th>`;

function scrollingTable(label: string, corner: string, heads: string[], rows: string[]): string {
  const top = heading(corner, 'col', 'left') + heads.join('');
  return `<div role="group" aria-label="${escapeHtml(label)}" tabindex="0" style="overflow-x:auto"><table style="border-collapse:collapse;width:100%;font-variant-numeric:tabular-nums"><thead><tr>${top}</tr></thead><tbody>${rows.map((row) => `<tr>${row}</tr>`).join('')}</tbody></table></div>`;
}

export function cellsTable(label: string, [[corner, ...heads], ...rows]: Cells): string {
  const cell = (text: string, j: number): string =>
    j === 0
      ? heading(text, 'row', 'left')
      : `<td style="${CELL};text-align:right">${escapeHtml(text)}</td>`;
  return scrollingTable(
    label,
    corner,
    heads.map((text) => heading(text, 'col', 'right')),
    rows.map((row) => row.map(cell).join('')),
  );
}

function matrixCell(standing: Standing): string {
  const { winRate, wins, games } = standing;
  const rate = winRate ?? 0.5;
  const tone = rate < 0.5 ? '220,80,40' : '30,150,100';
  const shade = `rgba(${tone},${Math.round(Math.abs(rate - 0.5) * 70)}%)`;
  const title = `${wins} of ${games}; 95% interval ${intervalText(standing)}`;
  return `<td title="${title}" style="${CELL};text-align:center;background:${shade}">${percent(winRate)}</td>`;
}

/** Each player's win rate against each adversary. */
export function resultsMatrix({ players, adversaries }: Ranking): string {
  return scrollingTable(
    "Each player's win rate against each adversary",
    'Player against',
    adversaries.map(({ name }) => heading(name, 'col', 'center', true)),
    players.map(
      ({ name, against }) => heading(name, 'row', 'left') + against.map(matrixCell).join(''),
    ),
  );
}

const PLOT = { left: 46, right: 408, top: 10, bottom: 216 };

/** The style of a player's curve. It goes by name, so that a bot looks the same in every chart. */
function stroke(player: PlayerStanding, players: readonly PlayerStanding[]): string {
  const index = players.filter(({ name }) => name < player.name).length;
  const hue = index % COLOURS.length;
  return `fill:none;stroke-width:2.5;stroke:var(--job-${hue + 1},${COLOURS[hue]});stroke-dasharray:${DASHES[index % DASHES.length]}`;
}

/** For each player, the share of games not yet lost, by the requests served. */
export function survivalCurves({ players }: Ranking): string {
  const { left, right, top, bottom } = PLOT;
  const most = Math.max(1, ...players.map(({ survival }) => survival.length - 1));
  const x = (served: number): string => (left + ((right - left) * served) / most).toFixed(1);
  const y = (share: number): string => (bottom - (bottom - top) * share).toFixed(1);
  const grid = [0, 0.25, 0.5, 0.75, 1].map(
    (share) =>
      `<path d="M${left} ${y(share)}H${right}" style="stroke:${LINE}"/><text x="${left - 6}" y="${y(share)}" dy="4" text-anchor="end">${100 * share}%</text>`,
  );
  const step = Math.ceil(most / 8);
  const ticks = range(Math.floor(most / step) + 1).map(
    (i) => `<text x="${x(i * step)}" y="${bottom + 18}" text-anchor="middle">${i * step}</text>`,
  );
  const drawn = players.filter(({ survival }) => survival.length > 0);
  const curves = drawn.map((player) => {
    const drops = player.survival.map((share, served, all) =>
      served > 0 && share < all[served - 1] ? `H${x(served - 1)}V${y(share)}` : '',
    );
    return `<path d="M${left} ${y(1)}${drops.join('')}H${right}" style="${stroke(player, players)}"/>`;
  });
  const key = drawn.map(
    (player) =>
      `<li translate="no" style="overflow-wrap:anywhere"><svg width="28" height="10" aria-hidden="true" style="display:inline"><path d="M0 5H28" style="${stroke(player, players)}"/></svg> ${escapeHtml(player.name)}</li>`,
  );
  const ends = drawn.map(({ name, winRate }) => `${name} ends at ${percent(winRate)}`).join(', ');
  const label = escapeHtml(`Share of games not yet lost, by requests served: ${ends}.`);
  return `<figure style="margin:0;max-width:36em"><svg viewBox="0 0 420 256" role="img" aria-label="${label}" style="width:100%;font-size:12px;fill:${MUTED}">${grid.join('')}${ticks.join('')}<text x="${(left + right) / 2}" y="252" text-anchor="middle">Games not yet lost, by requests served</text>${curves.join('')}</svg><ul style="display:flex;flex-wrap:wrap;gap:.2em 1em;list-style:none;margin:.5em 0 0;padding:0;font-size:.875em">${key.join('')}</ul></figure>`;
}
