import { createClient } from 'some-rest-client';

export const client = createClient(`${process.env.IDP}/api/v2`);
