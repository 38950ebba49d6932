import { Monitor, Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { PUBLIC_REGISTRIES } from '../../fhir/packages/registry.ts';
import { LANGUAGES } from '../../messages/catalogue.ts';
import { settingsMessages } from '../../messages/settings.ts';
import { OfflineCard } from '../offline/OfflineCard.tsx';
import { Card } from '../ui/Card.tsx';
import { Page } from '../ui/Page.tsx';
import { SegmentedControl } from '../ui/SegmentedControl.tsx';
import { AddressField } from './AddressField.tsx';
import { LANGUAGE_NAMES, setLanguage, useLanguage } from './language.ts';
import { THEME_CHOICES } from './settings-format.ts';
import { updateSettings, useSettings } from './settings.ts';
import styles from './SettingsPage.module.css';

const THEME_ICONS = { system: Monitor, light: Sun, dark: Moon };

export function SettingsPage(): ReactNode {
  const language = useLanguage();
  const messages = settingsMessages[language];
  const { theme } = useSettings();
  return (
    <Page title={messages.title} description={messages.introduction} width="narrow">
      <Card title={messages.appearance}>
        <div className={styles.row}>
          {messages.language}
          <SegmentedControl
            label={messages.language}
            options={LANGUAGES.map((id) => ({ id, label: <span lang={id}>{LANGUAGE_NAMES[id]}</span> }))}
            value={language}
            onChange={setLanguage}
          />
        </div>
        <div className={styles.row}>
          {messages.theme}
          <SegmentedControl
            label={messages.theme}
            options={THEME_CHOICES.map((id) => ({ id, label: messages.themes[id], icon: THEME_ICONS[id] }))}
            value={theme}
            onChange={(choice) => updateSettings({ theme: choice })}
          />
        </div>
      </Card>
      <Card title={messages.network} description={messages.networkHelp}>
        <AddressField
          setting="registryUrl"
          label={messages.registry}
          description={messages.registryHelp}
          placeholder={PUBLIC_REGISTRIES[0]}
        />
        <AddressField
          setting="terminologyUrl"
          label={messages.terminology}
          description={messages.terminologyHelp}
          placeholder={messages.off}
        />
      </Card>
      <OfflineCard />
    </Page>
  );
}
