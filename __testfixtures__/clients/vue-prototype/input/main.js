import axios from 'axios';
import Vue from 'vue';

Vue.prototype.$http = axios;
