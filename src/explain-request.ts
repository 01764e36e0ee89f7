import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { NodePath } from './ast/path.js';
import { AUTH0_LIBRARIES } from './auth0/library-copies.js';
import { callChain, type Ref } from './flow/ref.js';
import { stepsOf } from './plan/findings/steps.js';
import { LoginsBySource } from './plan/logins/by-source.js';
import type { TokenStep } from './plan/types.js';
import { HOLE } from './project/hole.js';
import { openProject } from './project/open.js';
import { lineAndColumn } from './project/position.js';
import { scriptOf } from './project/script.js';
import type { SourceFile } from './project/types.js';
import { endOf, startOf } from './syntax/nodes.js';
import { carries, sourcesOn } from './trace/routes.js';
import { surveyApp, type Delivery, type Survey, type SurveyOptions } from './trace/survey.js';
import type { Token } from './trace/tokens.js';
import { urlsOf } from './trace/urls.js';

/** What the trace makes of one request. */
export interface Explanation {
  readonly verdict: string;
  readonly steps: readonly TokenStep[];
}

/** Explains the requests that span a line, also in an app that a run would not trace. */
export function explainRequests(
  cwd: string,
  name: string,
  line: number,
  options: SurveyOptions,
): Explanation[] {
  const { apps } = openProject({ cwd, paths: [name], ignore: [], libraries: AUTH0_LIBRARIES });
  const path = realpathSync(resolve(cwd, name));
  return apps.flatMap((app) =>
    app
      .search('')
      .filter((file) => file.path === path)
      .flatMap((file) => explainIn(surveyApp(app, options), file, line)),
  );
}

function explainIn(survey: Survey, file: SourceFile, line: number): Explanation[] {
  const spans = (path: NodePath): boolean =>
    scriptOf(path).file === file &&
    lineAndColumn(file, startOf(path)).line <= line &&
    line <= lineAndColumn(file, endOf(path)).line;
  const isHere = (site: Ref): boolean =>
    [site, ...callChain(site.frame).map(({ call }) => call.site)].some(({ path }) => spans(path));
  const bySource = new LoginsBySource(survey);
  const explanation = (
    verdict: string,
    deliveries: readonly Delivery[],
    at: NodePath,
  ): Explanation => {
    const routes = deliveries.map(({ route }) => route);
    const logins = routes
      .flatMap((route) => sourcesOn(route))
      .flatMap((source) => bySource.loginsOf(source));
    return { verdict, steps: stepsOf(routes, logins, at) };
  };

  const calls = survey.calls.filter(({ anchor, site }) => spans(anchor) || isHere(site));
  if (calls.length > 0)
    return calls.map(({ description, deliveries, anchor }) =>
      explanation(`${description}: ${tokenVerdict(deliveries)}`, deliveries, anchor),
    );
  return survey
    .othersIn([
      file,
      ...survey.flow.app
        .search('')
        .filter((other) => survey.flow.app.importers(other).includes(file)),
    ])
    .filter(({ request }) => isHere(request.site))
    .map(({ request, deliveries }) => {
      const urls = urlsOf(survey.flow, request.url).map((url) => url.replaceAll(HOLE, '{…}'));
      const verdict = `This request goes to ${urls.join(' or ')}, which is not known to be the Management API. It keeps its token.`;
      return explanation(verdict, deliveries, request.site.path);
    });
}

function tokenVerdict(deliveries: readonly Delivery[]): string {
  const has = (kind: Token['kind']): boolean =>
    deliveries.some(({ route }) => carries(route, kind));
  if (has('id')) return 'It sends an ID token, so it needs the toggle until it is migrated.';
  if (has('unknown') || has('over-budget'))
    return 'Its token cannot be followed to its start, and may be an ID token.';
  if (has('access')) return "It sends a login's access token, which the toggle does not affect.";
  return has('unaffected')
    ? "It sends a machine's token, or a fixed one, which the toggle does not affect."
    : 'No token is seen to reach it.';
}
