// Every page works without this file. It adds small comforts, and passkeys.

// A refused form is answered in place. This makes a reload, or Back to it, ask for the page afresh.
if (document.body.dataset.address) history.replaceState(null, "", document.body.dataset.address);

// So that times can be given in the user's zone.
const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;
for (const guard of zone ? document.querySelectorAll("[name=csrf]") : []) {
  guard.after(Object.assign(document.createElement("input"), { type: "hidden", name: "zone", value: zone }));
}

/** Posts to one of the addresses that answer in JSON. */
async function ask(address, fields, signal) {
  const body = new URLSearchParams(fields);
  body.set("ui_locales", document.documentElement.lang);
  return (await fetch(address, { method: "POST", body, signal })).json();
}

for (const button of document.querySelectorAll("[data-reveal]")) {
  const input = document.getElementById(button.dataset.reveal);
  const showLabel = button.textContent;
  const show = (visible) => {
    input.type = visible ? "text" : "password";
    button.textContent = visible ? button.dataset.hide : showLabel;
  };
  button.hidden = false;
  button.setAttribute("aria-controls", input.id);
  button.addEventListener("click", () => show(input.type === "password"));
  // Browsers remember what is submitted from a text field.
  input.form.addEventListener("submit", () => show(false));
}

for (const link of document.querySelectorAll("[data-with-email]")) {
  const { email } = link.closest("form").elements;
  email.addEventListener("input", () => {
    const address = new URL(link.href);
    address.searchParams.set("email", email.value);
    link.href = address.href;
  });
}

const TYPING_PAUSE_MS = 400;

for (const feedback of document.querySelectorAll("[data-feedback]")) {
  const { password, csrf, email } = feedback.closest("form").elements;
  let typing;
  const judge = async (signal) => {
    const fields = { csrf: csrf.value, password: password.value, email: email?.value ?? "" };
    const { isFine, message } = await ask("/password/check", fields, signal);
    feedback.textContent = message ?? "";
    feedback.classList.toggle("fine", isFine);
  };
  password.addEventListener("input", () => {
    typing?.abort();
    const { signal } = (typing = new AbortController());
    // It was about the password before this one.
    document.getElementById("password-error")?.replaceChildren();
    password.removeAttribute("aria-invalid");
    if (!password.value) return feedback.replaceChildren();
    // The form itself says what is wrong, so a check that fails is not worth a message.
    setTimeout(() => signal.aborted || judge(signal).catch(() => {}), TYPING_PAUSE_MS);
  });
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

// Back must not bring a secret out of the browser's own cache of pages.
if (document.querySelector("[data-forgets]")) addEventListener("pageshow", (event) => event.persisted && location.reload());

document.querySelector("[data-sends-itself]")?.requestSubmit();

for (const button of navigator.clipboard ? document.querySelectorAll("[data-copy]") : []) {
  button.hidden = false;
  button.addEventListener("click", async () => {
    await navigator.clipboard.writeText(document.getElementById(button.dataset.copy).innerText);
    button.textContent = button.dataset.done;
  });
}

for (const button of document.querySelectorAll("[data-print]")) {
  button.hidden = false;
  button.addEventListener("click", () => print());
}

// They tell the password manager which passkeys still work. Not every browser knows them.
for (const [signal, details] of Object.entries(JSON.parse(document.body.dataset.signals ?? "{}"))) {
  window.PublicKeyCredential?.[signal]?.(details).catch(() => {});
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
  const { approver, csrf, signed_in_as: user } = form.elements;
  const fields = approver ? new FormData(form) : { csrf: csrf.value, signed_in_as: user?.value ?? "" };
  const { challenge, options, error, signInFirst } = await ask(`${form.getAttribute("action")}/options`, fields, signal);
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

function explain(error, { exists, failed }) {
  if (error instanceof Refusal) return error.message;
  return error.name === "InvalidStateError" ? exists : failed;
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
      message.textContent = explain(error, message.dataset);
      message.hidden = false;
      offerInAutofill(form);
    }
  });
  offerInAutofill(form);
}
