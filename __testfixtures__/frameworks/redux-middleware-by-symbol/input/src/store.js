import { createStore, applyMiddleware, combineReducers } from 'redux';
import thunk from 'redux-thunk';
import api from './middleware/api';
import auth from './reducers';
export default createStore(combineReducers({ auth }), applyMiddleware(thunk, api));
