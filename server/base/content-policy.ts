const SELF = "'self'";

/** The pages' content security policy. Each of these directives also works in a meta tag. */
export const CONTENT_POLICY = {
  'default-src': [SELF],
  'script-src': [SELF, "'wasm-unsafe-eval'"],
  'style-src': [SELF],
  'style-src-attr': ["'unsafe-inline'"],
  'img-src': [SELF, 'data:', 'blob:'],
  'connect-src': [SELF, 'blob:'],
  'object-src': ["'none'"],
  'base-uri': [SELF],
  'form-action': [SELF],
};
