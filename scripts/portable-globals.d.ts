// The few globals, beyond the language's own, that Node and browsers share.
declare function setTimeout(callback: () => void, milliseconds?: number): number;
declare function clearTimeout(timer: number | undefined): void;
declare const crypto: { randomUUID(): string };
declare class URL {}
declare class TextDecoder {
  constructor(encoding?: string, options?: { ignoreBOM?: boolean });
  decode(bytes: Uint8Array): string;
}
