import { config } from 'zod/mini';

// zod tries `eval` when it builds a schema, which the pages' content security policy reports.
config({ jitless: true });
