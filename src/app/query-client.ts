import { QueryClient } from '@tanstack/react-query';

/** Answers come from the local engine: they need no network, and change only when packages do. */
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: { networkMode: 'always', staleTime: Infinity, retry: false, structuralSharing: false },
    mutations: { networkMode: 'always' },
  },
});
