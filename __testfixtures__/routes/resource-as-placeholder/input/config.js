export const template = `${process.env.IDP_URL}/api/v2/{path}`;
