import axios from 'axios';

let config;

export async function loadConfig() {
  const { data } = await axios.get(`${process.env.PUBLIC_URL}/settings.json`);
  config = data;
}

export const getConfig = () => config;
