import { domain } from './env.js';

export class Resource {
  name = 'connections';

  load(id, options) {
    return fetch(`https://${domain}/api/v2/${this.name}/${id}`, options);
  }
}
