import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CLIENT_FOLDER } from '../../base/paths.ts';
import { CommandError, EXIT, orExit } from '../common/exit.ts';
import { cannotWrite } from '../common/files.ts';
import { basePath, type CliCommand, type JsonFlag } from '../common/options.ts';
import { print, printJson, warn } from '../common/output.ts';

interface Flags extends JsonFlag {
  readonly out: string;
  readonly basePath?: string;
}

async function site({ out, basePath, json }: Flags): Promise<void> {
  if (out === '') throw new CommandError('--out needs the name of a folder.');
  if (!existsSync(join(CLIENT_FOLDER, 'index.html'))) {
    throw new CommandError('The pages are not built. Run "npm run build".', EXIT.failed);
  }
  const { siteFiles } = await import('../../static-site/files.ts');
  const { writeSite } = await import('../../static-site/folder.ts');
  const { files, kept } = orExit(
    await writeSite(out, siteFiles(CLIENT_FOLDER, basePath)).catch((error: unknown) => {
      throw cannotWrite(out, error, EXIT.badInput);
    }),
  );
  if (kept.includes('404.html')) warn(`${out} has a 404.html of its own, which is kept.`);
  if (json) return printJson({ out: resolve(out), basePath: basePath ?? null, files });
  print([
    `The site is in ${out}: ${files.length} files. Upload the whole folder to any web host.`,
    'To try it first, run "python3 -m http.server" in that folder, and open http://localhost:8000.',
  ]);
}

export function addSite(program: CliCommand): void {
  program
    .command('site')
    .description('write a static site, which needs no server and works offline')
    .requiredOption('--out <dir>', 'the folder; an earlier site there is replaced')
    .option('--base-path <path>', 'where the site will be on its host, for 404.html', basePath)
    .jsonOption()
    .examples('site --out public', 'site --out docs --base-path /my-course')
    .action(site);
}
