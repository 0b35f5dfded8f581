import { workerData } from 'piscina';
import { unwrap } from '../../shared/base/result.ts';
import { prepareCodeSearch, type CodeSearchPlan } from '../../shared/code-search/code-search.ts';

export default unwrap(prepareCodeSearch(workerData as CodeSearchPlan)).run;
