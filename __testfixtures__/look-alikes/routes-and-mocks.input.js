const express = require('express');
const nock = require('nock');

const app = express();
app.get('/api/v2/users/:id', (request, response) => response.json({}));

nock('https://acme.auth0.com').get('/api/v2/users/1').reply(200, {});
console.log('See https://auth0.com/docs/api/management/v2/users/get-users-by-id');
