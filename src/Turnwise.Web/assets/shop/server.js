/** A refusal by the server, with the setting that it is about. */
export class Refusal extends Error {
  constructor({ detail, setting, next }) {
    super(detail);
    this.next = next;
    this.setting = setting;
  }
}

/** The server keeps nothing, so each request carries the whole file. */
export async function post(route, file, settings, signal) {
  const response = await fetch(`page/${route}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify({ ...file, settings }),
    signal,
  });
  if (!response.ok) throw new Refusal(await response.json());
  return response;
}

export async function plan(file, settings, signal, onProgress, onPreview) {
  const reader = (await post("plan", file, settings, signal)).body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const lines = chunk.value.split("\n");
    lines[0] = rest + lines[0];
    rest = lines.pop();
    for (const message of lines.map((line) => JSON.parse(line))) {
      if (message.view) return message.view;
      if (message.detail) throw new Refusal(message);
      if (message.preview) onPreview(message.preview);
      else onProgress(message.progress);
    }
  }
  throw new Refusal({ detail: "The server stopped before it had an answer." });
}

export function encode(name, blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () =>
      resolve({
        name,
        content: reader.result
          .split(",")
          .at(-1)
          .replace(/^data:$/, ""),
      });
    reader.onerror = () => reject(new Refusal({ detail: `${name} could not be read.` }));
    reader.readAsDataURL(blob);
  });
}
