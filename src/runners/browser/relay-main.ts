/** The service worker. It keeps nothing, so the browser may end it at any time. */
import { RELAY_HEADER, WAIT_PATH, type Delivery, type Wait } from './waiting';

interface FetchEvent extends Event {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

declare function skipWaiting(): Promise<void>;

/** Browsers end a service worker that takes 30 seconds over a request. The worker asks again. */
const PATIENCE_MILLISECONDS = 20_000;

const address = new URL(WAIT_PATH, location.href).href;

addEventListener('install', () => void skipWaiting());
addEventListener('fetch', event => {
  const fetching = event as FetchEvent;
  if (fetching.request.url === address) fetching.respondWith(relay(fetching.request));
});

async function relay(request: Request): Promise<Response> {
  const { channel, seen } = (await request.json()) as Wait;
  const body = channel ? await delivery(channel, seen) : null;
  return new Response(body, { headers: { [RELAY_HEADER]: '1' } });
}

function delivery(name: string, seen: number): Promise<ArrayBuffer | null> {
  const channel = new BroadcastChannel(name);
  return new Promise(resolve => {
    const finish = (body: ArrayBuffer | null): void => {
      clearTimeout(timer);
      channel.close();
      resolve(body);
    };
    const timer = setTimeout(() => finish(null), PATIENCE_MILLISECONDS);
    channel.onmessage = ({ data }: MessageEvent<Delivery | Wait>) => {
      if ('body' in data && data.seen === seen) finish(data.body);
    };
    channel.postMessage({ seen } satisfies Wait);
  });
}
