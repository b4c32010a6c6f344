// Every page works without this file. It adds show-password, copy buttons and passkeys.

for (const button of document.querySelectorAll("[data-reveal]")) {
  const input = document.getElementById(button.dataset.reveal);
  const show = (visible) => {
    input.type = visible ? "text" : "password";
    button.textContent = visible ? "Hide" : "Show";
  };
  button.hidden = false;
  button.setAttribute("aria-controls", input.id);
  button.addEventListener("click", () => show(input.type === "password"));
  // Browsers remember what is submitted from a text field.
  input.form.addEventListener("submit", () => show(false));
}

// A second click would spend a link or a cookie whose answer the first click is still waiting for.
// The pause ends by itself, since a download or the Back button leaves the page in place.
const SECOND_CLICK_MS = 4000;

for (const form of document.querySelectorAll("form:not([data-passkey])")) {
  let sentAt = -Infinity;
  form.addEventListener("submit", (event) => {
    if (event.timeStamp - sentAt < SECOND_CLICK_MS) event.preventDefault();
    else sentAt = event.timeStamp;
  });
  addEventListener("pageshow", () => (sentAt = -Infinity));
}

document.querySelector("[data-sends-itself]")?.requestSubmit();

for (const button of navigator.clipboard ? document.querySelectorAll("[data-copy]") : []) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(document.getElementById(button.dataset.copy).innerText);
    button.textContent = "Copied";
  });
}

const decode = (text) =>
  Uint8Array.from(atob(text.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));

const encode = (buffer) =>
  btoa(String.fromCharCode(...new Uint8Array(buffer)))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");

function toBrowser(options) {
  const withId = (item) => ({ ...item, id: decode(item.id) });
  return {
    ...options,
    challenge: decode(options.challenge),
    user: options.user && withId(options.user),
    allowCredentials: options.allowCredentials?.map(withId),
    excludeCredentials: options.excludeCredentials?.map(withId),
  };
}

function fromBrowser(credential) {
  const response = {};
  for (const part of ["clientDataJSON", "attestationObject", "authenticatorData", "signature", "userHandle"]) {
    if (credential.response[part]) response[part] = encode(credential.response[part]);
  }
  return { id: credential.id, rawId: encode(credential.rawId), type: credential.type, response, extensions: {} };
}

class Refusal extends Error {}

// A browser runs one ceremony at a time, so each new one ends the last.
let running;

async function runCeremony(form, mediation) {
  running?.abort();
  const { signal } = (running = new AbortController());
  // Naming the attempt asks for an approval, which only the page that shows its details may do.
  const { approver, csrf } = form.elements;
  const body = new URLSearchParams(approver ? new FormData(form) : { csrf: csrf.value });
  const reply = await fetch(`${form.getAttribute("action")}/options`, { method: "POST", body, signal });
  const { challenge, options, error, signInFirst } = await reply.json();
  if (error && !signInFirst) throw new Refusal(error);
  if (options) {
    const request = { publicKey: toBrowser(options), mediation, signal };
    const credential = await navigator.credentials[form.dataset.passkey](request);
    form.elements.challenge.value = challenge;
    form.elements.credential.value = JSON.stringify(fromBrowser(credential));
  }
  form.submit();
}

// The server keeps a challenge for ten minutes.
const AUTOFILL_RENEWAL_MS = 9 * 60 * 1000;
let renewal;

async function offerInAutofill(form) {
  if (!document.querySelector("[autocomplete~=webauthn]")) return;
  if (!(await PublicKeyCredential.isConditionalMediationAvailable?.())) return;
  renewal = setTimeout(() => offerInAutofill(form), AUTOFILL_RENEWAL_MS);
  // Nobody asked for this, so a failure is not worth a message.
  await runCeremony(form, "conditional").catch(() => {});
}

function explain(error) {
  if (error instanceof Refusal) return error.message;
  if (error.name === "InvalidStateError") return "This device already has a passkey for your account.";
  return "The passkey wasn’t used. Try again, or use another way.";
}

for (const form of window.PublicKeyCredential ? document.querySelectorAll("[data-passkey]") : []) {
  const message = form.querySelector(".error");
  form.hidden = false;
  for (const hint of document.querySelectorAll("[data-without-passkeys]")) hint.hidden = true;
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    clearTimeout(renewal);
    message.hidden = true;
    try {
      await runCeremony(form);
    } catch (error) {
      if (error.name === "AbortError") return;
      message.textContent = explain(error);
      message.hidden = false;
      offerInAutofill(form);
    }
  });
  offerInAutofill(form);
}
