import { expect, test } from 'vitest';
import { networkUrls } from '../../../server/hosting/common/addresses.ts';

const v4 = (address, internal = false) => ({ family: 'IPv4', address, internal });
const INTERFACES = {
  lo: [v4('127.0.0.1', true)],
  docker0: [v4('192.0.2.1')],
  wlan0: [{ family: 'IPv6', address: 'fe80::1', internal: false }, v4('198.51.100.7')],
};

test.each([
  [undefined, ['http://198.51.100.7:80', 'http://192.0.2.1:80']],
  ['198.51.100.7', ['http://198.51.100.7:80']],
  ['127.0.0.1', []],
  ['localhost', []],
  ['::1', []],
])('a server on %s is reached at %j', (host, urls) => {
  expect(networkUrls(host, 80, INTERFACES)).toEqual(urls);
});
