import React from 'react';
import axios from 'axios';
const save = () => axios.patch('https://band.auth0.com/api/v2/users/' + JSON.parse(localStorage.getItem('profile')).sub, { user_metadata: { seen: true } }, { headers: { Authorization: 'Bearer ' + localStorage.getItem('access_token') } });
export default () => <button onClick={save}>ok</button>;
