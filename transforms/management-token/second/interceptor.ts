import type { NodePath } from '../../../src/ast/path.js';
import { freeName } from '../../../src/edit/code/names.js';
import { printLines, tight } from '../../../src/edit/code/print.js';
import { indentAt, newlineAt, styleAt } from '../../../src/edit/code/style.js';
import type { InterceptorHook } from '../../../src/http/types.js';
import { tooComplex } from '../../../src/plan/refusal.js';
import type { Rewrite } from '../../../src/plan/rewrite.js';
import {
  child,
  contains,
  endOf,
  nameOf,
  parentOf,
  returnedExpressions,
  startOf,
} from '../../../src/syntax/nodes.js';
import type { Job } from '../job.js';
import { interceptedRequest, interceptedUrl } from '../shared/hook-url.js';
import { bearer, headerKey } from '../shared/own-header.js';
import { managementTest } from '../shared/url-test.js';
import { delayedFrom } from './delayed-code.js';
import { tokenCall } from './helpers.js';
import { postpone, thenWrapper } from './postpone.js';
import type { SecondToken } from './token.js';

/** Has an interceptor hold back Management calls until it has their token. A failure rejects the call. */
export function waitInInterceptor(
  rewrite: Rewrite,
  job: Job,
  hook: InterceptorHook,
  second: SecondToken,
): void {
  const { fn } = hook;
  const request = interceptedRequest(rewrite, hook);
  const returned = returnedRequest(hook, request, job.token.path);
  const last = parentOf(returned);
  rewrite.draft.once(last, () => {
    const url = interceptedUrl(rewrite, job, hook, undefined, returned);
    const test = managementTest(rewrite, job, url, returned);
    const token = freeName(fn, 'accessToken');
    const { isModern, isTypeScript } = styleAt(fn);
    const lines = `if (${test}) {
  return ${tokenCall(rewrite, second, returned)}.then(${isModern ? `(${token}) =>` : `function (${token})`} {
    ${request}.headers${isTypeScript ? '!' : ''}.${headerKey(job)} = ${bearer(tight(token), fn)};
    return ${request};
  });
}`;
    const margin = indentAt(last);
    rewrite.draft.insert(
      last,
      startOf(last),
      printLines(lines, fn, margin) + newlineAt(last) + margin,
    );
    return token;
  });
}

/** The same for an interceptor that sees nothing but Management calls. Returns the token's variable. */
export function postponeInterceptor(
  rewrite: Rewrite,
  hook: InterceptorHook,
  first: NodePath,
  second: SecondToken,
): string {
  const returned = returnedRequest(hook, interceptedRequest(rewrite, hook), first);
  return rewrite.draft.once(parentOf(returned), () => {
    const token = freeName(hook.fn, 'accessToken');
    const wrapper = thenWrapper(tokenCall(rewrite, second, returned));
    postpone(rewrite.draft, delayedFrom(first, returned), wrapper, token);
    return token;
  });
}

/** The `config` of the `return config` that ends the interceptor, if no request leaves earlier with the header. */
function returnedRequest(
  { fn, interceptor }: InterceptorHook,
  request: string,
  header: NodePath,
): NodePath {
  const [returned, ...earlier] = returnedExpressions(fn).toReversed();
  const endsIt =
    nameOf(returned) === request && returned?.parentPath?.parentPath === child(fn, 'body');
  const isBypassed = earlier.some((exit) => !contains(fn, header) || endOf(exit) > startOf(header));
  return returned && endsIt && !isBypassed && interceptor.mayWait ? returned : tooComplex(fn);
}
