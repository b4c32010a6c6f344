// Solves an ALTCHA challenge: the first counter whose PBKDF2 key begins with the prefix.

const { form, value } = document.querySelector("[name=work]");
const { nonce, salt, cost, keyLength, keyPrefix } = JSON.parse(value).parameters;
const AT_A_TIME = 64;

const fromHex = (text) => Uint8Array.from(text.match(/../g), (pair) => parseInt(pair, 16));
const toHex = (buffer) => Array.from(new Uint8Array(buffer), (byte) => byte.toString(16).padStart(2, "0")).join("");

async function tryCounter(counter) {
  const password = fromHex(nonce + counter.toString(16).padStart(8, "0"));
  const key = await crypto.subtle.importKey("raw", password, "PBKDF2", false, ["deriveBits"]);
  const algorithm = { name: "PBKDF2", hash: "SHA-256", salt: fromHex(salt), iterations: cost };
  return { counter, derivedKey: toHex(await crypto.subtle.deriveBits(algorithm, key, keyLength * 8)) };
}

async function solve() {
  for (let first = 0; ; first += AT_A_TIME) {
    const tried = await Promise.all(Array.from({ length: AT_A_TIME }, (_, n) => tryCounter(first + n)));
    const solution = tried.find(({ derivedKey }) => derivedKey.startsWith(keyPrefix));
    if (solution) return solution;
  }
}

if (crypto.subtle) {
  const status = document.querySelector("[data-working]");
  status.textContent = status.dataset.working;
  form.elements.solution.value = JSON.stringify(await solve());
  form.requestSubmit();
}
