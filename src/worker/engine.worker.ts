import { expose } from 'comlink';
import { engineApi } from './engine-api.ts';
import { registerTransferHandlers } from './transfer-handlers.ts';

registerTransferHandlers();
expose(engineApi);
