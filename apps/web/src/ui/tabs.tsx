interface Props<Tab extends string> {
  readonly titles: Readonly<Record<Tab, string>>;
  readonly current: Tab;
  readonly onChange: (tab: Tab) => void;
}

/** Each tab controls the element with the id `panel-TAB`. */
export function Tabs<Tab extends string>({ titles, current, onChange }: Props<Tab>) {
  const tabs = Object.keys(titles) as Tab[];
  const onKeyDown = (event: KeyboardEvent) => {
    const at = tabs.indexOf(current);
    const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[
      event.key
    ];
    const tab = to === undefined ? undefined : tabs.at(to);
    if (!tab) return;
    event.preventDefault();
    onChange(tab);
    document.getElementById(`tab-${tab}`)?.focus();
  };
  return (
    <div class="tabs" role="tablist" aria-label="Task" onKeyDown={onKeyDown}>
      {tabs.map((tab) => (
        <button
          type="button"
          role="tab"
          key={tab}
          id={`tab-${tab}`}
          aria-selected={tab === current}
          aria-controls={`panel-${tab}`}
          tabIndex={tab === current ? 0 : -1}
          onClick={() => onChange(tab)}
        >
          {titles[tab]}
        </button>
      ))}
    </div>
  );
}
