import './styles/base.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { RouterProvider } from '@tanstack/react-router';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { preloadEditorOnIntent } from './editor/preload.ts';
import { startEngine } from './engine/engine.ts';
import { followOtherTabs } from './packages/library-changes.ts';
import { queryClient } from './query-client.ts';
import { router } from './router.tsx';
import { LanguageProvider } from './settings/LanguageProvider.tsx';

/** The first page gets the network to itself before the app is stored for offline use. */
const OFFLINE_DELAY_MS = 2_000;

startEngine();
followOtherTabs();
preloadEditorOnIntent();
setTimeout(
  () => void import('./offline/registration.ts').then((offline) => offline.registerServiceWorker()),
  OFFLINE_DELAY_MS,
);

const container = document.getElementById('root');
if (!container) throw new Error('The page has no #root element.');

createRoot(container).render(
  <StrictMode>
    <QueryClientProvider client={queryClient}>
      <LanguageProvider>
        <RouterProvider router={router} />
      </LanguageProvider>
    </QueryClientProvider>
  </StrictMode>,
);
