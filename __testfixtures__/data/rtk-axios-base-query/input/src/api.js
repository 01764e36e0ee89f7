import { createApi } from '@reduxjs/toolkit/query/react';
import axios from 'axios';
import { DOMAIN, getToken } from './auth';

const axiosBaseQuery =
  ({ baseUrl }) =>
  async ({ url, method, data }) => {
    const headers = { Authorization: `Bearer ${getToken()}` };
    const result = await axios({ url: baseUrl + url, method, data, headers });
    return { data: result.data };
  };

export const shopApi = createApi({
  baseQuery: axiosBaseQuery({ baseUrl: 'https://api.example.com' }),
  endpoints: (build) => ({ order: build.mutation({ query: () => ({ url: '/orders', method: 'post' }) }) }),
});

export const accountApi = createApi({
  baseQuery: axiosBaseQuery({ baseUrl: `https://${DOMAIN}/api/v2` }),
  endpoints: (build) => ({ user: build.query({ query: (id) => ({ url: `/users/${id}`, method: 'get' }) }) }),
});
