/** A part of the catalogue in another language. A function, so that it is made only when used. */
export type Part<English> = () => Record<keyof English, string>;
