import { buildOrExit, ENDS } from './project.js';

buildOrExit(ENDS);
