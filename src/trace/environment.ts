import type { Flow } from '../flow/flow.js';
import type { Ref } from '../flow/ref.js';
import { comesBeforeId } from '../flow/text.js';
import { HOLE, type Text } from '../flow/values.js';
import { withHttpVariables } from '../project/http-variables.js';
import { scriptOf } from '../project/script.js';

const VARIABLE = /^(?:process|import\.meta)\.env\.\w+$/;

/** What the app's `.env` files give an expression that reads one environment variable. */
export function environmentValuesOf(flow: Flow, at: Ref): string[] {
  const [variable, ...others] = flow.externals(at, VARIABLE);
  return variable && others.length === 0
    ? flow.app.environment(variable.signature.replace(/.*\./, ''))
    : [];
}

/** Renders a text, filling in the variables of `.env` and `.http` files that have one value. */
export function withEnvironment(flow: Flow, { parts }: Text): string {
  return parts
    .map((part, index) => {
      if (!part.hole) return withHttpVariables(flow.app, scriptOf(part.literal).file, part.text);
      // A piece that was not worth a long search when the text was joined is worth none now.
      const { hole } = part;
      const values = comesBeforeId(parts[index - 1])
        ? []
        : flow.solver.tryWithinBudget(() => environmentValuesOf(flow, hole));
      const [only = HOLE, ...others] = values ?? [];
      return others.length === 0 ? only : HOLE;
    })
    .join('');
}
