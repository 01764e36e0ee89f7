import { handle, login, logout } from './auth';
handle();
document.querySelector('#in').onclick = login;
document.querySelector('#out').onclick = logout;
