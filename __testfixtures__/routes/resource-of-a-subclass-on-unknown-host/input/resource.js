// The base of the clients for Auth0 and for the staging provider.
export class Resource {
  name = 'connections';

  load(id, options) {
    return fetch(`${process.env.IDP_URL}/api/v2/${this.name}/${id}`, options);
  }
}
