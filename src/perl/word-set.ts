/** Like Perl's `qw()`. */
export function words(text: string): ReadonlySet<string> {
  return new Set(text.match(/\S+/g));
}
