import { runAndCache } from './bundle';

runAndCache();
