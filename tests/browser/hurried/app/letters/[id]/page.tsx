/** Only `/letters/sample` is public. */
export default async function Letter({ params }: { params: Promise<{ id: string }> }) {
  return <h1>{(await params).id.startsWith("sample") ? "A sample" : "Secret letter"}</h1>;
}
