import { session } from './auth';
({ t: session.token } = localStorage);
