import {
  createHashHistory,
  createRootRoute,
  createRoute,
  createRouter,
  lazyRouteComponent,
} from '@tanstack/react-router';
import { loadPart } from './load-part.ts';
import { parseSearch, stringifySearch, textParams } from './search-params.ts';
import { ErrorPage } from './shell/ErrorPage.tsx';
import { NotFoundPage } from './shell/NotFoundPage.tsx';
import { Shell } from './shell/Shell.tsx';
import { PageSpinner } from './ui/Spinner.tsx';

const rootRoute = createRootRoute({ component: Shell, validateSearch: textParams('lang') });
const getParentRoute = (): typeof rootRoute => rootRoute;

/** Given the browser's own error, the router would reload the tab unasked, and a note or a data session with it. */
const lazyPage: typeof lazyRouteComponent = (load, name) => lazyRouteComponent(() => loadPart(load), name);

const pages = [
  createRoute({
    getParentRoute,
    path: '/',
    validateSearch: textParams('q'),
    component: lazyPage(() => import('./catalogue/HomePage.tsx'), 'HomePage'),
  }),
  createRoute({
    getParentRoute,
    path: '/guide/$id',
    validateSearch: textParams('q'),
    component: lazyPage(() => import('./catalogue/GuidePage.tsx'), 'GuidePage'),
  }),
  createRoute({
    getParentRoute,
    path: '/profile/$id',
    validateSearch: textParams('package', 'tab', 'view', 'element', 'q', 'flag'),
    component: lazyPage(() => import('./profile/ProfilePage.tsx'), 'ProfilePage'),
  }),
  createRoute({
    getParentRoute,
    path: '/value-set/$id',
    validateSearch: textParams('package', 'tab', 'q'),
    component: lazyPage(() => import('./terminology/TerminologyPage.tsx'), 'ValueSetPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/code-system/$id',
    validateSearch: textParams('package', 'tab', 'q'),
    component: lazyPage(() => import('./terminology/TerminologyPage.tsx'), 'CodeSystemPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/compare',
    validateSearch: textParams('before', 'before-package', 'after', 'after-package', 'show'),
    component: lazyPage(() => import('./compare/ComparePage.tsx'), 'ComparePage'),
  }),
  createRoute({
    getParentRoute,
    path: '/packages',
    component: lazyPage(() => import('./packages/PackagesPage.tsx'), 'PackagesPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/settings',
    component: lazyPage(() => import('./settings/SettingsPage.tsx'), 'SettingsPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/edit',
    validateSearch: textParams('draft', 'profile', 'package', 'fill', 'example', 'share'),
    component: lazyPage(() => import('./editor/EditorPage.tsx'), 'EditorPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/data',
    validateSearch: textParams('tab', 'view'),
    component: lazyPage(() => import('./data/DataPage.tsx'), 'DataPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/note',
    component: lazyPage(() => import('./note/NotePage.tsx'), 'NotePage'),
  }),
] as const;

export const router = createRouter({
  routeTree: rootRoute.addChildren(pages),
  history: createHashHistory(),
  parseSearch,
  stringifySearch,
  defaultPreload: 'intent',
  defaultErrorComponent: ErrorPage,
  defaultNotFoundComponent: NotFoundPage,
  defaultPendingComponent: PageSpinner,
  defaultPendingMs: 150,
  defaultPendingMinMs: 0,
});

declare module '@tanstack/react-router' {
  interface Register {
    router: typeof router;
  }
}
