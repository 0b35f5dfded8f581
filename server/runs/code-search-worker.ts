import { workerData } from 'piscina';
import { unwrap } from '../../shared/base/result.ts';
import { prepareSearch, type Plan } from '../../shared/code-search/search.ts';

export default unwrap(prepareSearch(workerData as Plan)).run;
