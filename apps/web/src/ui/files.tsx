import { useEffect, useRef, useState } from 'preact/hooks';
import { ApiError } from '../server/client';

/** Long enough for a browser that asks where to save. */
const LINK_LIFE = 600_000;

export function save(file: File): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), LINK_LIFE);
}

export async function bytesOf(file: File, megabytes: number): Promise<ArrayBuffer> {
  if (file.size > megabytes * 2 ** 20) {
    throw new ApiError('too-large', `${file.name} is larger than the limit of ${megabytes} MB.`);
  }
  return file.arrayBuffer().catch(() => {
    throw new ApiError('invalid', `${file.name} cannot be read. Is it a folder?`);
  });
}

export function FileButton(props: { label: string; onFile: (file: File) => void }) {
  const input = useRef<HTMLInputElement>(null);
  const take = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const file = currentTarget.files?.[0];
    if (file) props.onFile(file);
    // The same file may be chosen again, once it is mended.
    currentTarget.value = '';
  };
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {props.label}
      </button>
      <input ref={input} type="file" hidden onChange={take} />
    </>
  );
}

/** Takes a file dropped anywhere on the page, and says whether one is being held over it. */
export function useDrop(onFile: ((file: File) => void) | undefined): boolean {
  const [dragging, setDragging] = useState(false);
  useEffect(() => {
    if (!onFile) return undefined;
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      setDragging(event.type === 'dragover');
      const file = event.dataTransfer.files.item(0);
      if (event.type === 'drop' && file) onFile(file);
    };
    const control = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, listener, { signal: control.signal });
    }
    return () => control.abort();
  }, [onFile]);
  return dragging;
}
