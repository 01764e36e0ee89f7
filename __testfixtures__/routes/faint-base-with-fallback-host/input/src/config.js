export const BASE = `${process.env.IDP_URL || 'http://localhost:4000'}/api/v2`;
