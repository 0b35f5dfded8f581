import { buildOrExit, PACKAGE } from './project.js';

buildOrExit(PACKAGE);
