import { domain } from './env.js';

export class Resource {
  name = 'connections';

  load(id, options) {
    return fetch(`https://${domain}/api/v2/${this.name}/${id}`, Object.assign({}, options, {
      headers: Object.assign({}, options.headers, {
        Authorization: `Bearer ${localStorage.getItem('access_token')}`
      })
    }));
  }
}
