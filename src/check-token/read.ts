import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';

/** All of a pipe; or, at a terminal, one line that is not echoed. */
export async function readToken(
  input: NodeJS.ReadStream,
  prompt: NodeJS.WriteStream,
): Promise<string> {
  if (!input.isTTY) return text(input);
  const lines = createInterface({ input, terminal: true });
  prompt.write('Paste the token (it will not show) and press Enter: ');
  const token = await new Promise<string>((resolve) => {
    lines.once('line', resolve).once('close', () => resolve(''));
  });
  lines.close();
  prompt.write('\n');
  return token;
}
