import Frisbee from 'frisbee';
export const client = new Frisbee({ baseURI: `${process.env.IDP_URL}/api/v2` });
