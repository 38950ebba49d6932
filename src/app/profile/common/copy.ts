import { definitionMessages } from '../../../messages/definition.ts';
import { currentMessages } from '../../settings/language.ts';
import { toast } from '../../ui/toast.ts';

export async function copy(text: string): Promise<void> {
  const { copied, notCopied } = currentMessages(definitionMessages);
  try {
    await navigator.clipboard.writeText(text);
    toast(copied, { tone: 'success' });
  } catch {
    toast(notCopied, { tone: 'warning' });
  }
}
