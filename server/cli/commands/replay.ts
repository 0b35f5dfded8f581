import { counted } from '../../../shared/base/words.ts';
import { CommandError, EXIT } from '../common/exit.ts';
import { readText, sourceName } from '../common/files.ts';
import type { CliCommand, JsonFlag } from '../common/options.ts';
import { heading, print, printJson, transcript } from '../common/output.ts';

async function replay(path: string, { json }: JsonFlag): Promise<void> {
  const { readRecord } = await import('../../../shared/game/read-record.ts');
  const read = readRecord(await readText(path));
  if (!read.ok) {
    const { code, message } = read.error;
    if (code !== 'wrong-record') throw new CommandError(`${sourceName(path)}: ${message}`);
    if (json) printJson({ valid: false, winner: null, reason: message });
    throw new CommandError(`${sourceName(path)}: The record is wrong. ${message}`, EXIT.wrong);
  }
  const { record, rules, positions } = read.value;
  const { model, t, budget, moves, winner } = record;
  const reason = positions[moves.length].ending?.reason ?? null;
  if (json) return printJson({ valid: true, winner, reason });
  const limit = budget === null ? '' : `, ${counted(budget, 'move')} for the adversary`;
  print([heading(rules), `${model}, t = ${t}${limit}`, ...transcript(rules, moves)]);
}

export function addReplay(program: CliCommand): void {
  program
    .command('replay')
    .description('referee a recorded game again, and tell it in words')
    .argument('<file>', "a game's record, or - for standard input")
    .jsonOption()
    .examples('replay line.json')
    .action(replay);
}
