export default { define: { __TOKEN__: JSON.stringify(process.env.MGMT_TOKEN) } };
