import { expect, test } from 'vitest';
import { locationOf } from '../../../../server/hosting/store/location.ts';

test.each([
  ['postgres://ada:sesame@db.example:5433/games', 'postgres://db.example:5433/games'],
  ['postgresql://db.example/games?password=sesame', 'postgresql://db.example/games'],
  ['mysql://ada:sesame@db.example/games', 'mysql://db.example/games'],
  ['postgres://ada:ses/ame@db.example/games', 'the given URL'],
  ['postgres://ada:123#sesame@db.example/games', 'the given URL'],
  ['postgres://ada:s@es/ame@db.example/games', 'the given URL'],
])('%s is shown as %s', (url, shown) => {
  expect(locationOf(url)).toBe(shown);
});
