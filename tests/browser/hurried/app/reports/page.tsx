export default function Reports() {
  return <h1>Secret reports</h1>;
}
