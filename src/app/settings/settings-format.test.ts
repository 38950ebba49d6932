import { describe, expect, it } from 'vitest';
import { parseSettings, serializeSettings } from './settings-format.ts';

const DEFAULTS = { language: undefined, theme: 'system', registryUrl: '', terminologyUrl: '' };

describe('stored settings', () => {
  it.each([null, '', '{', 'null', '[1]', '"dark"'])('reads %j as the defaults', (text) => {
    expect(parseSettings(text)).toEqual(DEFAULTS);
  });

  it('drops a damaged field and keeps the others', () => {
    const text = JSON.stringify({ language: 'fr', theme: 'sepia', registryUrl: 'ftp://example.org' });
    expect(parseSettings(text)).toEqual({ ...DEFAULTS, language: 'fr' });
  });

  it('writes its version, and keeps what a later release stored', () => {
    expect(JSON.parse(serializeSettings(null, { theme: 'dark' }))).toEqual({ version: 1, theme: 'dark' });
    const later = '{"version":2,"density":"compact"}';
    expect(JSON.parse(serializeSettings(later, { theme: 'dark' }))).toEqual({
      version: 2,
      density: 'compact',
      theme: 'dark',
    });
  });
});
