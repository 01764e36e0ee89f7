import type { NodePath } from '@babel/traverse';
import { child, nameOf, parentOf, returnedExpressions, startOf } from '../../../flow/syntax.js';
import type { InterceptorHook } from '../../../trace/http/types.js';
import { freeName } from '../../code/names.js';
import { printLines, tight } from '../../code/print.js';
import { indentAt, newlineAt, styleAt } from '../../code/style.js';
import { tooComplex } from '../../refusal.js';
import type { Rewrite } from '../context.js';
import type { Job } from '../job.js';
import { bearer, headerKey } from '../own-header.js';
import { interceptedRequest, interceptedUrl, managementTest } from '../url-test.js';
import { tokenCall } from './helpers.js';
import { postpone, stretchFrom, thenWrapper } from './postpone.js';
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
  const returned = returnedRequest(hook, request);
  const last = parentOf(returned);
  rewrite.draft.once(last, () => {
    const url = interceptedUrl(rewrite, job, hook, request, returned);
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
  const returned = returnedRequest(hook, interceptedRequest(rewrite, hook));
  return rewrite.draft.once(parentOf(returned), () => {
    const token = freeName(hook.fn, 'accessToken');
    const wrapper = thenWrapper(tokenCall(rewrite, second, returned));
    postpone(rewrite.draft, stretchFrom(first, returned), wrapper, token);
    return token;
  });
}

/** The `config` of the one `return config` that ends the interceptor. */
function returnedRequest({ fn, interceptor }: InterceptorHook, request: string): NodePath {
  const [returned, ...others] = returnedExpressions(fn);
  const isPlain = returned && others.length === 0 && nameOf(returned) === request;
  const isLast = isPlain && parentOf(parentOf(returned)) === child(fn, 'body');
  return isLast && interceptor.mayWait ? returned : tooComplex(fn);
}
