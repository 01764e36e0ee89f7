import axios from 'axios'
import auth from './auth'

const http = axios.create({ baseURL: 'https://api.example.com' })

http.interceptors.request.use(config => {
  if (auth.token) {
    config.headers.Authorization = `Bearer ${auth.token}`
  }
  return config
})

export default http
