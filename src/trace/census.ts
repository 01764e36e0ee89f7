import { SDK_CLIENT_SIGNS } from '../auth0/signs.js';
import { unique } from '../project/collections.js';
import type { App, SourceFile } from '../project/types.js';

/*
 * The census reads text alone, so it holds where no trace goes. Each sign that it lists ends in a
 * traced call or in a finding.
 */

/** The files that may make a Management client of some SDK. */
export function filesWithSdkClient(app: App): SourceFile[] {
  return unique(
    SDK_CLIENT_SIGNS.flatMap(({ sign, mention }) => {
      const files = app.search(sign);
      return files.length > 0 && app.search(mention).length > 0 ? files : [];
    }),
  );
}
