import ky from 'ky';
import { renew, getToken } from './auth';
export const http = ky.create({
  hooks: {
    afterResponse: [
      async (request, options, response) => {
        if (response.status === 401) {
          request.headers.set('Authorization', `Bearer ${await renew()}`);
          return ky(request);
        }
      },
    ],
  },
});
