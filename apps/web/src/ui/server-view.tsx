import type { View } from '@maintopt/api';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Tables and figures as the server set them, with their styles kept apart from the page's. */
export function ServerView({ view, stale = false }: { view: View; stale?: boolean }) {
  const host = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!host.current) return;
    const root = host.current.shadowRoot ?? host.current.attachShadow({ mode: 'open' });
    const style = Object.assign(document.createElement('style'), { textContent: view.css });
    // The only markup that the page takes as a string. The server has escaped users' text in it.
    root.innerHTML = view.html;
    root.prepend(style);
  }, [view]);
  return <div ref={host} class={stale ? 'view stale' : 'view'} />;
}
