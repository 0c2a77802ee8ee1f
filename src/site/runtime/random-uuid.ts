/** A page that came over plain http has none. The engine needs only that it be unguessable. */
export function provideRandomUuid(): void {
  crypto.randomUUID ??= () =>
    crypto.getRandomValues(new Uint32Array(5)).join('-') as ReturnType<Crypto['randomUUID']>;
}
