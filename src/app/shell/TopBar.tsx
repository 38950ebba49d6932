import { Link, useLocation } from '@tanstack/react-router';
import { Moon, Settings, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { LANGUAGES } from '../../messages/catalogue.ts';
import { shellMessages } from '../../messages/shell.ts';
import { SearchButton } from '../search/SearchButton.tsx';
import { LANGUAGE_NAMES, setLanguage, useLanguage, useMessages } from '../settings/language.ts';
import { updateSettings } from '../settings/settings.ts';
import { useTheme } from '../settings/theme.ts';
import { ButtonLink } from '../ui/ButtonLink.tsx';
import { IconButton } from '../ui/IconButton.tsx';
import styles from './TopBar.module.css';

const SECTIONS = [
  { label: 'guides', path: '/' },
  { label: 'editor', path: '/edit' },
  { label: 'packages', path: '/packages' },
  { label: 'data', path: '/data', isSideDoor: true },
  { label: 'note', path: '/note', isSideDoor: true },
] as const;

/** Profiles, value sets and comparisons all belong to the guides. */
function sectionOf(pathname: string): string {
  const first = `/${pathname.split('/')[1]}`;
  return first === '/settings' || SECTIONS.some(({ path }) => path === first) ? first : '/';
}

export function TopBar(): ReactNode {
  const messages = useMessages(shellMessages);
  const language = useLanguage();
  const isDark = useTheme() === 'dark';
  const current = useLocation({ select: ({ pathname }) => sectionOf(pathname) });
  return (
    <header className={`${styles.bar} no-print`}>
      <Link to="/" className={styles.logo} aria-label="Calque">
        <img src="./icon.svg" alt="" width={22} height={22} />
        <span>Calque</span>
      </Link>
      <nav aria-label={messages.navigation} className={styles.navigation}>
        {SECTIONS.map((section) => (
          <a
            key={section.path}
            href={`#${section.path}`}
            aria-current={section.path === current ? 'page' : undefined}
            data-side-door={'isSideDoor' in section || undefined}
          >
            {messages[section.label]}
          </a>
        ))}
      </nav>
      <div className={styles.tools}>
        <SearchButton />
        <div role="group" aria-label={messages.language} className={styles.languages}>
          {LANGUAGES.map((choice) => (
            <button
              key={choice}
              type="button"
              lang={choice}
              aria-label={`${LANGUAGE_NAMES[choice]} ${choice.toUpperCase()}`}
              aria-pressed={choice === language}
              onClick={() => setLanguage(choice)}
            >
              {choice.toUpperCase()}
            </button>
          ))}
        </div>
        <IconButton
          icon={isDark ? Sun : Moon}
          label={isDark ? messages.toLightTheme : messages.toDarkTheme}
          onPress={() => updateSettings({ theme: isDark ? 'light' : 'dark' })}
        />
        <ButtonLink
          to="/settings"
          variant="ghost"
          icon={Settings}
          aria-label={messages.settings}
          title={messages.settings}
        />
      </div>
    </header>
  );
}
