import type { Model } from '../model.js';
import { angular } from './angular.js';
import { builtins } from './builtins.js';
import { events } from './events.js';
import { files } from './files.js';
import { promises } from './promises.js';
import { react } from './react.js';
import { redux } from './redux.js';
import { server } from './server.js';
import { storage } from './storage.js';
import { vue } from './vue.js';

export const MODELS: readonly Model[] = [
  builtins,
  promises,
  storage,
  files,
  events,
  angular,
  react,
  redux,
  vue,
  server,
];
