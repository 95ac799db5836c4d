// Files that the user chooses or drops.

/** Under this key a verification waits for the page that shows it. */
export const VERIFIED = "rfcheck.verified";

const MOST_BYTES = 10 * 1024 * 1024;

/**
 * @param {HTMLInputElement} chooser
 * @param {(files: File[]) => void} taken called for files from the chooser, and for those dropped anywhere on the page
 */
export function onFiles(chooser, taken) {
  chooser.addEventListener("change", () => {
    const files = [...(chooser.files ?? [])];
    // A browser reports no change when the same file is chosen again, although it may have been saved anew.
    chooser.value = "";
    taken(files);
  });
  document.addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  document.addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    taken(files);
  });
}

/** @param {File} file */
export async function base64(file) {
  if (file.size > MOST_BYTES) throw new Error("it is larger than the limit of 10 MB");
  const bytes = new Uint8Array(await file.arrayBuffer());
  let binary = "";
  for (let at = 0; at < bytes.length; at += 8192) binary += String.fromCharCode(...bytes.subarray(at, at + 8192));
  return btoa(binary);
}
