export type QuestionRequest = { readonly kind: string };
export type QuestionReply = { readonly kind: string };
