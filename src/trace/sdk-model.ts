import { MANAGEMENT_SDKS } from '../auth0/management-sdks.js';
import type { Model } from '../flow/model.js';

/** A Management client sends its token to the API, and hands it to none of the app's code. */
export const managementClients: Model = {
  recipients: (_flow, call) =>
    MANAGEMENT_SDKS.some(({ create }) => call.is(create)) ? [] : undefined,
};
