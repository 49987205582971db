interface ButtonProps {
  readonly label: string;
  readonly blocked: boolean;
  readonly primary?: boolean;
  readonly onClick: () => void;
}

/** It keeps the focus while it cannot be used, which a disabled button does not. */
export function Button({ label, blocked, primary, onClick }: ButtonProps) {
  return (
    <button
      type="button"
      class={primary ? 'primary' : undefined}
      aria-disabled={blocked}
      onClick={blocked ? undefined : onClick}
    >
      {label}
    </button>
  );
}
