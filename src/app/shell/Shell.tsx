import { Outlet } from '@tanstack/react-router';
import { useRef, type ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { shellMessages } from '../../messages/shell.ts';
import { useLanguage } from '../settings/language.ts';
import { Toasts } from '../ui/Toasts.tsx';
import styles from './Shell.module.css';
import { TopBar } from './TopBar.tsx';
import { useLanguageInAddress } from './use-language-in-address.ts';
import { usePageScroll } from './use-page-scroll.ts';

export function Shell(): ReactNode {
  const language = useLanguage();
  const main = useRef<HTMLElement>(null);
  useLanguageInAddress();
  usePageScroll(main);
  return (
    <I18nProvider locale={language}>
      <div className={styles.shell}>
        {/* A button, because the address's fragment belongs to the router. */}
        <button type="button" className={styles.skip} onClick={() => main.current?.focus()}>
          {shellMessages[language].skipToContent}
        </button>
        <TopBar />
        <main ref={main} tabIndex={-1} className={styles.main}>
          <Outlet />
        </main>
        <Toasts />
      </div>
    </I18nProvider>
  );
}
