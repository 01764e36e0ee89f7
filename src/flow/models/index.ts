import type { Model } from '../model.js';
import { accessors } from './accessors.js';
import { angular } from './angular.js';
import { builtins } from './builtins.js';
import { cells } from './cells.js';
import { defines } from './defines.js';
import { events } from './events.js';
import { files } from './files.js';
import { promises } from './promises.js';
import { provide } from './provide.js';
import { react } from './react.js';
import { reduxMiddleware } from './redux-middleware.js';
import { redux } from './redux.js';
import { results } from './results.js';
import { rtkQuery } from './rtk-query.js';
import { carriers } from './runs.js';
import { servedJson } from './served-json.js';
import { server } from './server.js';
import { sessions } from './sessions.js';
import { storage } from './storage.js';
import { svelte } from './svelte.js';
import { swr } from './swr.js';
import { tanstackQuery } from './tanstack-query.js';
import { urls } from './urls.js';
import { vue } from './vue.js';
import { vuex } from './vuex.js';
import { zustand } from './zustand.js';

export const MODELS: readonly Model[] = [
  urls,
  builtins,
  accessors,
  cells,
  promises,
  storage,
  files,
  servedJson,
  events,
  angular,
  react,
  redux,
  reduxMiddleware,
  zustand,
  swr,
  svelte,
  provide,
  tanstackQuery,
  rtkQuery,
  carriers,
  vue,
  vuex,
  server,
  sessions,
  defines,
  results,
];
