import { JOURNEYS, type AppName } from './journeys.js';
import { prove } from './prove.js';

for (const app of Object.keys(JOURNEYS) as AppName[]) prove(app);
