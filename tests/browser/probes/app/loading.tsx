/** With `cacheComponents`, this is all that the example's pages need. */
export default function Loading() {
  return <p>Loading…</p>;
}
