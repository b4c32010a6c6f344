/** It would answer whatever the proxy lets through and no fixed route takes. */
export default function Ledger() {
  return <h1>Secret ledger of a firm</h1>;
}
