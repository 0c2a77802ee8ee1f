// A page that came over plain http has no randomUUID. The engine needs only that it be unguessable.
crypto.randomUUID ??= () =>
  crypto.getRandomValues(new Uint32Array(5)).join('-') as ReturnType<Crypto['randomUUID']>;

export {};
