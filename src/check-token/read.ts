import { createInterface } from 'node:readline';
import { buffer } from 'node:stream/consumers';
import { decode } from '../project/encoding.js';

/** All of a pipe; or, at a terminal, one line that is not echoed. */
export async function readToken(
  input: NodeJS.ReadStream,
  prompt: NodeJS.WriteStream,
): Promise<string> {
  // Windows PowerShell's `>` writes UTF-16.
  if (!input.isTTY) return decode(await buffer(input)).text;
  const lines = createInterface({ input, terminal: true });
  prompt.write('Paste the token (it will not show) and press Enter: ');
  const token = await new Promise<string>((resolve) => {
    lines.once('line', resolve).once('close', () => resolve(''));
  });
  lines.close();
  prompt.write('\n');
  return token;
}
