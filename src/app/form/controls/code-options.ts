import { Hash, ListTree, Type } from 'lucide-react';
import type { CodeChoices } from '../../../fhir/authoring/form/choices.ts';
import type { ShownCode } from '../../../fhir/authoring/form/model.ts';
import type { ExpandedCode } from '../../../fhir/terminology/expansion.ts';
import { formMessages } from '../../../messages/form.ts';
import { describeMessage } from '../../../messages/issues/describe.ts';
import { engine } from '../../engine/engine.ts';
import { currentMessages, languageStore } from '../../settings/language.ts';
import type { FormSession } from '../form-session.ts';
import { codeName, matching } from '../labels.ts';
import { OPTIONS_PER_PAGE, type OptionPage, type PickerOption } from '../picker/options.ts';

/** The search of one code or unit picker. */
export class CodeOptions {
  readonly #session: FormSession;
  readonly #key: string;
  readonly #filter: string;

  constructor(session: FormSession, key: string, filter: string) {
    this.#session = session;
    this.#key = key;
    this.#filter = filter;
  }

  /** The local codes, page by page; then the server's, if they are not all known here. */
  async #local(hasDetails: boolean, offset: number): Promise<OptionPage> {
    const { request } = this.#session;
    const search = { filter: this.#filter, offset, count: OPTIONS_PER_PAGE };
    const choices = await engine.formCodes(request, this.#key, search);
    if (!choices) return { options: [] };
    const page = {
      options: choices.codes.map((code) => this.#option(code)),
      actions: this.#actions(choices, hasDetails),
    };
    const end = offset + OPTIONS_PER_PAGE;
    if (end < choices.total) return { ...page, next: () => this.#local(hasDetails, end) };
    const { server } = request;
    const isLacking = choices.missing.some(({ code }) => code !== 'code-system-unlistable');
    if (server && isLacking) return { ...page, later: () => this.#fromServer(server, choices, 0) };
    return { ...page, note: this.#note(choices, isLacking) };
  }

  /** The first page, led by the codes that are found by the names which only this page knows. */
  async search(hasDetails: boolean): Promise<OptionPage> {
    const [page, unfiltered] = await Promise.all([
      this.#local(hasDetails, 0),
      this.#filter
        ? engine.formCodes(this.#session.request, this.#key, { filter: '', offset: 0, count: OPTIONS_PER_PAGE })
        : undefined,
    ]);
    const language = languageStore.get();
    const named = matching(unfiltered?.codes ?? [], this.#filter, (code) => [codeName(code, language)]);
    const exact = page.options.filter(({ code }) => code === this.#filter);
    const options = [...exact, ...named.map((code) => this.#option(code)), ...page.options];
    return { ...page, options: [...new Map(options.map((option) => [option.id, option])).values()] };
  }

  async #fromServer(server: string, choices: CodeChoices, offset: number): Promise<OptionPage> {
    const { language } = this.#session.request;
    const search = { filter: this.#filter, language, offset, count: OPTIONS_PER_PAGE };
    const found = await engine.formServerCodes(server, choices.valueSet ?? '', choices.packageId, search);
    if (found.failure) return { options: [], note: describeMessage(found.failure, language) };
    const end = offset + OPTIONS_PER_PAGE;
    const hasMore = found.codes.length > 0 && (end < found.total || !found.isComplete);
    const next = hasMore ? () => this.#fromServer(server, choices, end) : undefined;
    return { options: found.codes.map((code) => this.#option(code)), next };
  }

  #note({ total, valueSet }: CodeChoices, isLacking: boolean): string | undefined {
    const messages = currentMessages(formMessages);
    if (isLacking) return messages.partialList;
    return total === 0 && !valueSet && this.#filter === '' ? messages.noList : undefined;
  }

  #pick(choice: ShownCode): () => void {
    return () => this.#session.dispatch({ kind: 'pick', key: this.#key, choice });
  }

  #option({ system, code, display, definition }: ExpandedCode): PickerOption {
    const label = codeName({ system, code }, languageStore.get()) ?? display ?? code;
    const detail = definition?.replace(/\.$/, '') === display ? undefined : definition;
    return { id: `${system}|${code}`, label, code, detail, onPick: this.#pick({ system, code, display }) };
  }

  #actions({ codes, system, takesOtherCodes, takesText }: CodeChoices, hasDetails: boolean): PickerOption[] {
    const messages = currentMessages(formMessages);
    const typed = this.#filter;
    const isNew = typed !== '' && !codes.some(({ code }) => code === typed);
    const open = (): void => this.#session.dispatch({ kind: 'open', key: this.#key, isOpen: true });
    const asText = { id: 'text', icon: Type, label: messages.useText(typed), onPick: this.#pick({ text: typed }) };
    const asCode = {
      id: 'code',
      icon: Hash,
      label: messages.useCode(typed),
      detail: system,
      onPick: this.#pick({ system, code: typed }),
    };
    return [
      ...(isNew && takesText ? [asText] : []),
      ...(isNew && takesOtherCodes ? [asCode] : []),
      ...(hasDetails ? [{ id: 'details', icon: ListTree, label: messages.enterCode, onPick: open }] : []),
    ];
  }
}
