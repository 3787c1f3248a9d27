/**
 * Opens the list that was dropped on the program, if the address has a ticket for one.
 * @param {(name: string, blob: Blob) => Promise<void>} receive
 */
export async function receiveDroppedList(receive) {
  const ticket = new URLSearchParams(location.search).get("list");
  if (!ticket) return;

  // A ticket works once, so a reload must not use it again.
  history.replaceState(null, "", location.pathname + location.hash);
  const response = await fetch(`page/dropped/${encodeURIComponent(ticket)}`);
  if (response.ok) await receive(decodeURIComponent(response.headers.get("File-Name") ?? ""), await response.blob());
  else alert(`The list was not opened. ${(await response.json()).detail}`);
}
