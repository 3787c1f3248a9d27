/**
 * @template T
 * @param {IDBRequest<T>} request
 * @returns {Promise<T>}
 */
export function resultOf(request) {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/**
 * Runs one transaction on a database of the browser's. It fails where storage is full or forbidden.
 * @template T
 * @param {string} name
 * @param {string[]} storeNames All that the database has.
 * @param {(...stores: IDBObjectStore[]) => Promise<T>} work
 * @returns {Promise<T>}
 */
export async function transact(name, storeNames, work) {
  const opening = indexedDB.open(name);
  opening.onupgradeneeded = () => storeNames.forEach((store) => opening.result.createObjectStore(store));
  const database = await resultOf(opening);
  try {
    const transaction = database.transaction(storeNames, "readwrite");
    const finished = new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    });
    const stores = storeNames.map((store) => transaction.objectStore(store));
    const [result] = await Promise.all([work(...stores), finished]);
    return result;
  } finally {
    database.close();
  }
}
