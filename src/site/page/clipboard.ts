/** A page over plain HTTP, or in a frame that was not allowed it, has no `navigator.clipboard`. */
export function copyText(text: string): void {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  if (!isCopied) void navigator.clipboard?.writeText(text);
}
