import { workerData } from 'piscina';
import { unwrap } from '../../shared/result.ts';
import { prepareSearch, type Plan } from '../../shared/search/search.ts';

export default unwrap(prepareSearch(workerData as Plan)).run;
