/** Whether a text control has a button that writes a new UUID. */
export const offersUuid = (type: string, itemKey: string): boolean => type === 'uuid' || /\/fullUrl#\d+$/.test(itemKey);
