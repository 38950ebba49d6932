import {
  createHashHistory,
  createRootRoute,
  createRoute,
  createRouter,
  lazyRouteComponent,
} from '@tanstack/react-router';
import { parseSearch, stringifySearch, textParams } from './search-params.ts';
import { ErrorPage } from './shell/ErrorPage.tsx';
import { NotFoundPage } from './shell/NotFoundPage.tsx';
import { Shell } from './shell/Shell.tsx';
import { PageSpinner } from './ui/Spinner.tsx';

const rootRoute = createRootRoute({ component: Shell, validateSearch: textParams('lang') });
const getParentRoute = (): typeof rootRoute => rootRoute;

const pages = [
  createRoute({
    getParentRoute,
    path: '/',
    validateSearch: textParams('q'),
    component: lazyRouteComponent(() => import('./catalogue/HomePage.tsx'), 'HomePage'),
  }),
  createRoute({
    getParentRoute,
    path: '/guide/$id',
    validateSearch: textParams('q'),
    component: lazyRouteComponent(() => import('./catalogue/GuidePage.tsx'), 'GuidePage'),
  }),
  createRoute({
    getParentRoute,
    path: '/profile/$id',
    validateSearch: textParams('package', 'tab', 'view', 'element', 'q', 'flag'),
    component: lazyRouteComponent(() => import('./profile/ProfilePage.tsx'), 'ProfilePage'),
  }),
  createRoute({
    getParentRoute,
    path: '/value-set/$id',
    validateSearch: textParams('package', 'tab', 'q'),
    component: lazyRouteComponent(() => import('./terminology/TerminologyPage.tsx'), 'ValueSetPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/code-system/$id',
    validateSearch: textParams('package', 'tab', 'q'),
    component: lazyRouteComponent(() => import('./terminology/TerminologyPage.tsx'), 'CodeSystemPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/compare',
    validateSearch: textParams('before', 'before-package', 'after', 'after-package', 'show'),
    component: lazyRouteComponent(() => import('./compare/ComparePage.tsx'), 'ComparePage'),
  }),
  createRoute({
    getParentRoute,
    path: '/packages',
    component: lazyRouteComponent(() => import('./packages/PackagesPage.tsx'), 'PackagesPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/settings',
    component: lazyRouteComponent(() => import('./settings/SettingsPage.tsx'), 'SettingsPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/edit',
    validateSearch: textParams('draft', 'profile', 'package', 'fill', 'example', 'share'),
    component: lazyRouteComponent(() => import('./editor/EditorPage.tsx'), 'EditorPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/data',
    validateSearch: textParams('tab', 'view'),
    component: lazyRouteComponent(() => import('./data/DataPage.tsx'), 'DataPage'),
  }),
  createRoute({
    getParentRoute,
    path: '/note',
    component: lazyRouteComponent(() => import('./note/NotePage.tsx'), 'NotePage'),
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
