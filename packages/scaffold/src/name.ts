const MAX_LENGTH = 50;

/** Why a name cannot be a new plugin's id, folder and package name, if so. */
export function nameFlaw(name: string, taken: readonly string[]): string | undefined {
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name) || name.length > MAX_LENGTH) {
    return `A name has up to ${MAX_LENGTH} small letters, digits and hyphens, and a letter first, such as minimal-repair.`;
  }
  return taken.includes(name) ? `"${name}" is built in. Choose another name.` : undefined;
}

export function camelCase(name: string): string {
  return name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}
