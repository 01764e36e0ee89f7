import { PRODUCT } from '../src/product.js';
import { UsageError } from '../src/project/index.js';
import { maskSecrets } from '../src/report/secrets.js';
import { fitTo, printable } from '../src/report/terminal.js';
import { parseArguments } from './arguments.js';
import { type ExitStatus, FAILED, run } from './run.js';
import { showProgress, tolerateClosedPipes } from './streams.js';

export async function main(args: string[]): Promise<ExitStatus> {
  tolerateClosedPipes();
  fitTo(Number(process.env.COLUMNS) || (process.stdout.columns ?? process.stderr.columns));
  try {
    return await run(await parseArguments(args));
  } catch (error) {
    showProgress('');
    const lines =
      error instanceof UsageError
        ? [error.message]
        : `internal error: ${error instanceof Error ? error.stack : String(error)}`.split('\n');
    process.stderr.write(`${PRODUCT}: ${lines.map(maskSecrets).map(printable).join('\n')}\n`);
    return FAILED;
  }
}
