export type EditorRequest = { readonly kind: string };
export type EditorReply = { readonly kind: string };
