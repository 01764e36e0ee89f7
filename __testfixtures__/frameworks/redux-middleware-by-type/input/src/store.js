import { createStore, applyMiddleware } from 'redux';
import { apiMiddleware } from './middleware';

const middleware = [apiMiddleware];
export default createStore((state) => state, applyMiddleware(...middleware));
