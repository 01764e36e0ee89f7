import { WebAuth } from 'auth0-js';
import config from './auth0.json';

new WebAuth(config).checkSession({}, (error, result) => joinForum(result.idToken));
