export default { resolve: { alias: { '@session': '/src/session' } } };
