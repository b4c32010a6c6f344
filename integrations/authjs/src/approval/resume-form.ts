/** In the browser: filling a form in again after the approval page, and sending it. */
import { FORM_NAME, isReactsField, REFERENCE, referenceIn } from "./address.js";
import type { Resumption } from "./routes.js";

/** React may run an effect twice, and two requests at once would both get the form. */
const asked = new Set<string>();

export async function resumeForm(marker: HTMLInputElement, route: string): Promise<void> {
  const [{ form }, reference] = [marker, referenceIn(location.href)];
  const query = new URLSearchParams({
    [REFERENCE]: reference,
    [FORM_NAME]: marker.value,
  }).toString();
  if (!reference || !form || asked.has(query)) return;
  asked.add(query);
  const hasTyped = watchTyping(form);
  const response = await fetch(`${route}?${query}`, { method: "POST" });
  const resumption = response.ok ? ((await response.json()) as Resumption | null) : null;
  if (!resumption) return;
  if (resumption.approved || !hasTyped()) refill(form, resumption.form);
  if (resumption.approved) send(form, resumption.form);
}

/** On a slow line someone who declined may type anew before the old values arrive. */
function watchTyping(form: HTMLFormElement): () => boolean {
  // They may have begun before the page's script ran.
  const focused = form.querySelector<HTMLInputElement>("input:read-write:focus, textarea:focus");
  let typed = focused?.value !== focused?.defaultValue;
  form.addEventListener("input", () => (typed = true), { once: true });
  return () => typed;
}

function refill(form: HTMLFormElement, typed: Resumption["form"]): void {
  const left = [...typed];
  const take = (name: string, value?: string) => {
    const at = left.findIndex((entry) => entry[0] === name && (value ?? entry[1]) === entry[1]);
    return at < 0 ? undefined : left.splice(at, 1)[0]?.[1];
  };
  for (const control of form.querySelectorAll<HTMLInputElement | HTMLSelectElement>(
    "input, select, textarea",
  )) {
    const { name, type } = control;
    if (control.disabled || ["hidden", "file", "submit", "button"].includes(type)) continue;
    if (control instanceof HTMLSelectElement) {
      for (const option of control.options)
        option.selected = take(name, option.value) !== undefined;
      control.dispatchEvent(new Event("change", { bubbles: true }));
    } else if (type === "checkbox" || type === "radio") {
      const wasOn = take(name, control.value) !== undefined;
      if (wasOn !== control.checked && (wasOn || type === "checkbox")) control.click();
    } else {
      // Past React's own setter, so that a controlled input takes it as typed.
      Reflect.set(
        Object.getPrototypeOf(control) as object,
        "value",
        take(name) ?? control.value,
        control,
      );
      control.dispatchEvent(new Event("input", { bubbles: true }));
    }
  }
}

/** Sends exactly what was approved, whatever a hidden field or a widget holds by now. */
function send(form: HTMLFormElement, typed: Resumption["form"]): void {
  const replace = ({ formData }: FormDataEvent) => {
    for (const name of [...formData.keys()]) if (!isReactsField(name)) formData.delete(name);
    for (const [name, value] of typed) formData.append(name, value);
  };
  const { noValidate } = form;
  form.noValidate = true;
  form.addEventListener("formdata", replace);
  form.requestSubmit();
  form.removeEventListener("formdata", replace);
  form.noValidate = noValidate;
}
