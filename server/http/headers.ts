import helmet from 'helmet';

const SELF = "'self'";

/**
 * A classroom reaches the server over plain http, so nothing here asks for https, and the two
 * headers that browsers complain of on such an origin are left out.
 */
export const securityHeaders = helmet({
  contentSecurityPolicy: {
    useDefaults: false,
    directives: {
      defaultSrc: [SELF],
      scriptSrc: [SELF, "'wasm-unsafe-eval'"],
      styleSrc: [SELF],
      styleSrcAttr: ["'unsafe-inline'"],
      imgSrc: [SELF, 'data:', 'blob:'],
      connectSrc: [SELF, 'blob:'],
      objectSrc: ["'none'"],
      baseUri: [SELF],
      formAction: [SELF],
      frameAncestors: [SELF],
    },
  },
  strictTransportSecurity: false,
  crossOriginOpenerPolicy: false,
  originAgentCluster: false,
});
