import type { Change } from './change.js';

/**
 * The change's text as the project's Prettier would have it; nothing unless the file was formatted.
 * Only then is Prettier sure to touch nothing but the code around the edits.
 */
export async function keepFormatted(
  { file, text }: Change,
  config: string | undefined,
): Promise<string | undefined> {
  if (config === undefined || file.kind === 'template') return undefined;

  const prettier = await import('prettier');
  try {
    const configured = await prettier.resolveConfig(file.path, {
      config,
      editorconfig: true,
      useCache: false,
    });
    // Plugins are the user's code. Line ends are often git's doing, and stay as they are.
    const options = { ...configured, plugins: [], filepath: file.path, endOfLine: 'auto' as const };
    return (await prettier.check(file.text, options))
      ? await prettier.format(text, options)
      : undefined;
  } catch {
    // A broken configuration, or a language that needs a plugin: the edit stands as it was made.
    return undefined;
  }
}
