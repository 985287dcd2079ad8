// Files that go to and from a person's disk. The editor and diagrams share it.

/** How long a download may take to begin, in ms. */
const DOWNLOAD_PATIENCE = 60_000;

export function download(file: File): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(file),
    download: file.name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_PATIENCE);
}

/** Gives none if the dialog is closed. */
export function chooseFiles(accept: string, multiple = false): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  input.click();
  return new Promise((resolve) => {
    for (const type of ['change', 'cancel']) input.addEventListener(type, () => resolve([...input.files!]));
  });
}
