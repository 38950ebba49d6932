import { PUBLIC_REGISTRIES } from '../../fhir/packages/registry.ts';
import { useSettings } from '../settings/settings.ts';

/** Query options under which the registry is contacted when the user asks, and never by a refresh. */
export const ASKED_BY_USER = {
  meta: { isPackageIndependent: true },
  refetchOnWindowFocus: false,
  refetchOnReconnect: false,
} as const;

/** Shown before any request leaves, so that the user knows who is contacted. */
export function useRegistryHosts(): string {
  const { registryUrl } = useSettings();
  return (registryUrl ? [registryUrl] : PUBLIC_REGISTRIES).map((url) => new URL(url).host).join(', ');
}
