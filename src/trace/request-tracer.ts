import { withoutIdleContext } from '../flow/contexts.js';
import type { Flow } from '../flow/flow.js';
import type { Ref } from '../flow/ref.js';
import { concatenate } from '../flow/text.js';
import { isExternal, render, type Text } from '../flow/values.js';
import type { Credential, Request } from '../http/types.js';
import { lazy } from '../project/memo.js';
import { requestedCalls, type ManagementCall } from './calls.js';
import { Credentials } from './credentials.js';
import { isAnswered } from './crossings.js';
import { hostSigns } from './host-signs.js';
import { managementUrls } from './management-urls.js';
import type { Requests } from './requests.js';
import { carries, type Routes } from './routes.js';
import { mayBeSameRun } from './sdk-values.js';
import type { Delivery, OtherRequest, TracedCall } from './survey.js';
import { routeTaken, urlBranch } from './url-tests.js';
import { hostsOf, urlsOf, type Tenant } from './urls.js';

/** Tells of a request where it goes, and traces the tokens that it takes there. */
export class RequestTracer {
  private readonly credentials: Credentials;

  constructor(
    private readonly flow: Flow,
    private readonly routes: Routes,
    private readonly tenant: Tenant,
  ) {
    this.credentials = new Credentials(flow);
  }

  callsOf(request: Request): ManagementCall[] {
    return requestedCalls(this.flow, request, this.credentials, this.tenant);
  }

  trace(call: ManagementCall): TracedCall {
    return { ...call, deliveries: this.deliver(call.credentials, true) };
  }

  /** Nothing, for a request that only ever is a Management call. Its tokens are traced on demand, with a limited search if it `isFar`. */
  asOther(request: Request, isFar = false): OtherRequest | undefined {
    const { flow, tenant } = this;
    const hosts = request.isElsewhere ? ['other'] : hostsOf(flow, request.url, tenant);
    if (!request.isElsewhere && managementUrls(flow, request.url, tenant).length === hosts.length)
      return undefined;
    // The options of an app's main helper come from all over it. A header that this misses is still found by its name.
    const credentials = (): Credential[] =>
      flow.tryAt(request.site.path, () => this.credentials.of(request)) ?? [];
    const deliveries = lazy(() => this.deliver(credentials(), false, isFar));
    return {
      request,
      isToTenant: hosts.every((host) => host === 'tenant'),
      get deliveries() {
        return deliveries();
      },
    };
  }

  /** Whether its URL is built on the tenant's host, in a way that leaves the path unreadable. */
  sendsIdTokenToUnreadPath(request: Request, search: Requests): boolean {
    const { flow, tenant } = this;
    if (request.isElsewhere || managementUrls(flow, request.url, tenant).length > 0) return false;
    const urls = urlsOf(flow, request.url);
    const isOnTenant = (): boolean =>
      hostsOf(flow, request.url, tenant).includes('tenant') ||
      hostSigns(flow, tenant)
        .flatMap(search.follow)
        .some(
          (one) =>
            one.kind === 'handoff' &&
            one.argument === 0 &&
            mayBeSameRun(one.call.site, request.site),
        );
    return urls.some((url) => UNREAD_PATH.test(url)) && isOnTenant() && this.sendsIdToken(request);
  }

  /** Whether its URL starts with a value that is no setting, and that the trace cannot see into. */
  sendsIdTokenToUnseenUrl(request: Request): boolean {
    const { flow, tenant } = this;
    const isUnseen = (hole: Ref): boolean =>
      !flow
        .values(hole)
        .some(
          (value) =>
            isExternal(value) && (SETTING.test(value.signature) || isAnswered(flow, value)),
        );
    const startsUnseen = (text: Text): boolean => {
      const hole = text.parts[0]?.hole;
      return hole !== undefined && ON_UNSEEN_BASE.test(render(text)) && isUnseen(hole);
    };
    return (
      managementUrls(flow, request.url, tenant).length === 0 &&
      concatenate(flow, request.url).some(startsUnseen) &&
      this.sendsIdToken(request)
    );
  }

  private sendsIdToken(request: Request): boolean {
    return this.deliver(this.credentials.of(request), false).some(({ route }) =>
      carries(route, 'id'),
    );
  }

  private deliver(given: readonly Credential[], isManagement: boolean, isFar = false): Delivery[] {
    const { flow, routes } = this;
    return given
      .filter(({ token }) => urlBranch(flow, token.path) !== !isManagement)
      .map((credential) => {
        const token = isManagement ? credential.token : withoutIdleContext(credential.token);
        const route = isFar ? routes.tryOf(token) : routes.of(token);
        return { ...credential, route: routeTaken(flow, route, isManagement) };
      });
  }
}

const UNREAD_PATH =
  /^\u{FFFC}(?:\/?\u{FFFC})?$|^https?:\/\/[^/]*(?:\/(?:api\/v?)?)?\u{FFFC}(?:$|\/(?:users|\u{FFFC}))/u;

const ON_UNSEEN_BASE = /^\u{FFFC}(?:$|\/?(?:\u{FFFC}$|users\/|device-credentials))/u;
const SETTING = /^(?:process\.env|import\.meta\.env|(?:document\.)?location)\b/;
