/** With `cacheComponents`, this is all that the guarded pages need. */
export default function Loading() {
  return <p>Loading…</p>;
}
