import axios from 'axios';

export const read = (url) => axios.get(url);
