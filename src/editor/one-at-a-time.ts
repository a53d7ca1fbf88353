// Keeps the editor's requests from piling up on a slow board, and from overtaking each other.

/** Lets one call be under way at a time. Any number that are asked for meanwhile make one more. */
export function oneAtATime(work: () => Promise<void>): () => void {
  let running: Promise<void> | undefined;
  let isDue = false;
  const start = (): void => {
    isDue = running !== undefined;
    running ??= work().finally(() => {
      running = undefined;
      if (isDue) start();
    });
  };
  return start;
}

/** Passes each new request to `send`, one at a time. Of those that come while it is busy, only the last is sent. */
export function newestOnly<Request>(
  send: (request: Request, isNewest: () => boolean) => Promise<void>,
): (request: Request) => void {
  let newest: Request;
  let newestJson = "";
  const start = oneAtATime(() => {
    const sent = newest;
    return send(sent, () => sent === newest);
  });
  return (request) => {
    const json = JSON.stringify(request);
    if (json === newestJson) return;
    [newest, newestJson] = [request, json];
    start();
  };
}
