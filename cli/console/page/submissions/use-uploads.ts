import { useRef, useState } from 'preact/hooks';
import type { Receipt, Submission } from '../../../../functions/client/index.js';
import type { About } from '../../shapes.js';
import { apiUrl, get, NO_SERVER } from '../api.js';

export interface Upload {
  readonly number: number;
  readonly name: string;
  /** From 0 to 1. */
  readonly sent: number;
  readonly isStored?: boolean;
  readonly submission?: Submission;
  readonly error?: string;
}

export interface Uploads {
  /** Newest first. */
  readonly all: readonly Upload[];
  /** Grows with each verdict. */
  readonly changes: number;
  readonly sender: string;
  setSender(sender: string): void;
  send(files: readonly File[]): void;
}

const LONGEST_PAUSE_MS = 3000;

/** `fetch` cannot tell how much it has sent. */
function put(file: File, sender: string, onProgress: (sent: number) => void): Promise<Receipt> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open('PUT', apiUrl(['uploads'], { name: file.name, sender }));
    request.upload.onprogress = ({ loaded, total }) => onProgress(total ? loaded / total : 1);
    request.onload = () =>
      request.status === 200 ? resolve(JSON.parse(request.responseText)) : reject(new Error(request.responseText));
    request.onerror = () => reject(new Error(`It could not be sent. It may be a folder, or: ${NO_SERVER}`));
    request.send(file);
  });
}

/** The file is safe in the inbox by now, so a failed look is only tried again. */
async function follow(receipt: Receipt, update: (change: Partial<Upload>) => void): Promise<void> {
  for (let pause = 150; ; pause = Math.min(LONGEST_PAUSE_MS, pause * 1.3)) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    try {
      const submission = (await get<Submission | null>(['uploads'], { ...receipt })) ?? undefined;
      update({ submission, error: undefined });
      if (submission?.finished || submission?.cause) return;
    } catch (error) {
      update({ error: `It was uploaded, but its verdict cannot be fetched. ${(error as Error).message}` });
    }
  }
}

function senderOf(typed: string, { sender, senders }: About = {}): string {
  if (sender !== undefined) return sender;
  if (senders?.length === 1) return senders[0] as string;
  return !senders || senders.includes(typed) ? typed : '';
}

export function useUploads(about: About | undefined): Uploads {
  const [all, setAll] = useState<readonly Upload[]>([]);
  const [typed, setSender] = useState(sessionStorage.getItem('sender') ?? '');
  const sender = senderOf(typed, about);
  const count = useRef(0);
  const sendOne = async (file: File, isRepeat: boolean): Promise<void> => {
    const number = ++count.current;
    const update = (change: Partial<Upload>): void =>
      setAll((uploads) => uploads.map((upload) => (upload.number === number ? { ...upload, ...change } : upload)));
    setAll((uploads) => [{ number, name: file.name, sent: 0 }, ...uploads]);
    try {
      if (isRepeat)
        throw new Error('It was not sent: another of these files has its name, and one would supersede the other.');
      const { senders } = about ?? (await get<About>(['about']));
      if (senders && !sender)
        throw new Error('It was not sent. Choose a sender under "Send as", and then the file again.');
      const receipt = await put(file, sender.trim(), (sent) => update({ sent }));
      update({ isStored: true });
      await follow(receipt, update);
    } catch (error) {
      update({ error: (error as Error).message });
    }
  };
  return {
    all,
    changes: all.filter(({ submission }) => submission?.finished).length,
    sender,
    setSender(name: string): void {
      sessionStorage.setItem('sender', name);
      setSender(name);
    },
    send(files: readonly File[]): void {
      for (const [at, file] of files.entries())
        void sendOne(file, files.findIndex(({ name }) => name === file.name) < at);
    },
  };
}
