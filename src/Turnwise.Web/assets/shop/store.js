// The list and its settings stay in this browser, so that a reload loses nothing. A list can be too large for localStorage.
const KEY = "turnwise";

function files(mode, work) {
  return new Promise((resolve) => {
    const opening = indexedDB.open(KEY);
    opening.onupgradeneeded = () => opening.result.createObjectStore("files");
    opening.onerror = () => resolve(undefined);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction("files", mode);
      const request = work(transaction.objectStore("files"));
      transaction.oncomplete = transaction.onabort = () => resolve(request.result);
    };
  }).catch(() => undefined);
}

export const saveFile = (file) => files("readwrite", (store) => store.put(file, "list"));

export function saveSettings(settings) {
  try {
    localStorage.setItem(KEY, JSON.stringify(settings));
  } catch {
    // Storage is full or forbidden. The page works on without it.
  }
}

export async function load() {
  const file = await files("readonly", (store) => store.get("list"));
  try {
    return { file, settings: JSON.parse(localStorage.getItem(KEY)) ?? {} };
  } catch {
    return { file, settings: {} };
  }
}
