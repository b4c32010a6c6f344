//! The forms of signing in and up, of recovery, and of mailed links.

use super::{Case, Effect, Effect::*, Person, Stage};
use crate::support::*;

/// Those that the routers do not spell out, and the further uses of an address.
pub const FURTHER_FORMS: [&str; 19] = [
    "/confirm",
    "/confirm-email",
    "/unlock",
    "/waitlist",
    "/not-me",
    "/recover/confirm",
    "/login/choice consent (agent)",
    "/login/choice consent (app)",
    "/login/choice consent (device)",
    "/login/choice decline",
    "/login/choice skip",
    "/login/choice terms",
    "/login/choice accept",
    "/login/choice start-over",
    "/login/code (reset)",
    "/login/code (approval)",
    "/login/passkey (reset)",
    "/login/passkey (approval)",
    "/account/passkeys (offer)",
];

const SIGNED_IN: Effect = Event("session.signed_in");
/// For a button that only moves on: to the app, or to its sign-in.
const MOVES_ON: Effect = Leads(&["https://app.example.test/", "Sign in to"]);
const NEW: [(&str, &str); 2] =
    [("password", NEW_PASSWORD), ("password_confirmation", NEW_PASSWORD)];

impl Stage {
    pub(super) async fn at_sign_in(&self, form: &str) -> Case {
        let world = &self.world;
        match form {
            "/login/code"
            | "/login/code (reset)"
            | "/recover/authenticator"
            | "/recover/confirm" => {
                let person = Person::signed_in(world).await.and_authenticator(world).await;
                self.before_second_step(form, person.in_new_browser(world)).await
            }
            "/login/passkey" | "/login/passkey (reset)" => {
                self.before_second_step(
                    form,
                    Person::with_passkey(world).await.in_new_browser(world),
                )
                .await
            }
            "/recover/device" => {
                let person = Person::with_passkey(world).await.and_authenticator(world).await;
                person.browser.post("/account/password/remove", &[]).await;
                let person = Person { passkey: None, has_password: false, ..person };
                self.before_second_step(form, person.in_new_browser(world)).await
            }
            "/login/code (approval)" | "/login/passkey (approval)" => {
                let (person, fields): (_, &[_]) = match form.contains("code") {
                    true => (
                        Person::signed_in(world).await.and_authenticator(world).await,
                        &[("code", "app")],
                    ),
                    false => (Person::with_passkey(world).await, &[]),
                };
                person
                    .opens(&world.app.ask_to_approve(&[]).await, fields, Event("approval.given"))
                    .await
            }
            "/recover/passkeys" | "/recover/cancel" => {
                let person = Person::with_passkey(world).await.in_new_browser(world);
                person.browser.try_password(&person.email, PASSWORD).await;
                let (to, person) = (person.email.clone(), Person { passkey: None, ..person });
                if form == "/recover/passkeys" {
                    return person.opens(form, &[], MailTo(to)).await;
                }
                world.order(&format!("POST /users/{}/recovery-requests/passkeys", person.id)).await;
                let link = world.mail.take(&to, "is waiting").await.link();
                person.opens(&link, &[], Event("recovery.cancelled")).await
            }
            "/logout" | "/login/mail-link" | "/confirm" | "/confirm-email" | "/not-me"
            | "/recover/mailbox" | "/device" => Box::pin(self.when_signed_in(form)).await,
            _ if form.starts_with("/login/choice") && !form.ends_with("skip") => {
                Box::pin(self.when_signed_in(form)).await
            }
            _ => Box::pin(self.when_signed_out(form)).await,
        }
    }

    async fn before_second_step(&self, form: &str, person: Person) -> Case {
        let (world, browser, email) = (&self.world, person.browser.clone(), person.email.clone());
        let first = browser.open(&world.app.authorize(&[])).await;
        let page = match form {
            "/login/passkey" => return person.fills(first, &[], SIGNED_IN),
            "/login/code (reset)" | "/login/passkey (reset)" | "/recover/device" => {
                browser.choose_password(&world.reset_link(&email).await, NEW_PASSWORD).await
            }
            _ => browser.enter(&first, &email, PASSWORD).await,
        };
        let lost = async || browser.open(&page.link("Lost your phone")).await;
        match form {
            "/login/code" => person.fills(page, &[("code", "app")], SIGNED_IN),
            "/login/code (reset)" => {
                person.fills(page, &[("code", "app")], Event("password.reset"))
            }
            "/login/passkey (reset)" => person.fills(page, &[], Event("password.reset")),
            "/recover/authenticator" => person.fills(lost().await, &[], MailTo(email)),
            "/recover/device" => {
                person.opens(&lost().await.link("lost both"), &[], MailTo(email)).await
            }
            _ => {
                browser.press(&lost().await, "Ask to").await;
                let link = world.mail.take(&email, "Confirm your request").await.link();
                person.opens(&link, &[], Event("recovery.requested")).await
            }
        }
    }

    async fn when_signed_in(&self, form: &str) -> Case {
        let (world, person) = (&self.world, Person::signed_in(&self.world).await);
        let (browser, email) = (person.browser.clone(), person.email.clone());
        let other = format!("{}@example.org", random_name());
        let link = async |to: &str, subject| world.mail.take(to, subject).await.link();
        let third_party = async || {
            world.add_client(&random_name(), json!({ "third_party": true })).await.authorize(&[])
        };

        let (page, fields, effect): (String, &[_], _) = match form {
            "/logout" => (form.into(), &[], Leads(&["You’re logged out"])),
            "/login/mail-link" => ("/account/email".into(), &[], MailTo(email.clone())),
            "/confirm" => {
                browser.fill("/account/email", "Email me a link", &[]).await;
                (link(&email, "Confirm that").await, &[], Leads(&["Change your address"]))
            }
            "/confirm-email" => {
                world.prove(&browser).await;
                browser.post("/account/email", &[("email", &other)]).await;
                (link(&other, "Confirm your new").await, &[], Event("user.email_changed"))
            }
            "/not-me" => (link(&email, "New sign-in").await, &[], Event("user.intrusion_reported")),
            "/recover/mailbox" => (form.into(), &[("email", &*other)], MailTo(other.clone())),
            "/device" | "/login/choice consent (device)" => {
                let (_, link) = world.app.ask_as_device("openid").await;
                if form != "/device" {
                    return person.fills(
                        browser.enter_device_code(&link).await,
                        &[],
                        Event("consent.given"),
                    );
                }
                let code = query_of(&link, "user_code").unwrap();
                return person
                    .opens(
                        &link,
                        &[("user_code", &code)],
                        Leads(&["use your account?", "Sign in to"]),
                    )
                    .await;
            }
            "/login/choice consent (agent)" => {
                let agent = world.register(json!({})).await;
                (agent.authorize(&[("scope", "openid read")]), &[], Leads(&["callback?code="]))
            }
            "/login/choice consent (app)" => (third_party().await, &[], Leads(&["callback?code="])),
            "/login/choice terms" => (world.app.authorize(&[]), &[], MOVES_ON),
            "/login/choice decline" => (third_party().await, &[], Leads(&["error=access_denied"])),
            "/login/choice accept" | "/login/choice start-over" => {
                (world.app.authorize(&[("prompt", "select_account")]), &[], MOVES_ON)
            }
            _ => panic!("{form} has no case"),
        };
        person.opens(&page, fields, effect).await
    }

    async fn when_signed_out(&self, form: &str) -> Case {
        let (world, person) = (&self.world, Person::signed_out(&self.world).await);
        let (browser, email) = (person.browser.clone(), person.email.clone());
        let (new, first) = (
            format!("{}@example.org", random_name()),
            browser.open(&world.app.authorize(&[])).await,
        );
        let sign_up = async || {
            let page = browser
                .fill(&first.link("Create an account"), "Continue", &[("email", &new)])
                .await;
            (page, world.mail.take(&new, "Confirm your address").await)
        };
        let lock = async || {
            for _ in 0..5 {
                browser.enter(&first, &email, "a wrong password").await;
            }
            browser.enter(&first, &email, PASSWORD).await
        };
        let (account, made) = ([("name", "Ada"), ("password", PASSWORD)], Event("user.created"));
        match form {
            "/login" => {
                person.fills(first, &[("email", &email), ("password", PASSWORD)], SIGNED_IN)
            }
            "/language" => person.fills(
                first,
                &[("language", "de")],
                Leads(&[r#"<html lang="de""#, "app.example.test"]),
            ),
            "/login/with/github" => person.fills(first, &[], Leads(&["state="])),
            "/login/address" => {
                let page = self
                    .providers
                    .sign_in(world, &browser, "github", json!({ "sub": "77", "email": null }))
                    .await;
                person.fills(page, &[("email", &new)], MailTo(new.clone()))
            }
            "/login/unlock" => person.fills(lock().await, &[], MailTo(email.clone())),
            "/unlock" => {
                browser.press(&lock().await, "Email me a link").await;
                person.opens(&world.mail.take(&email, "Unlock").await.link(), &[], MOVES_ON).await
            }
            "/forgot-password" => {
                person
                    .opens(&first.link("Forgot"), &[("email", &email)], MailTo(email.clone()))
                    .await
            }
            "/reset-password" => {
                person.opens(&world.reset_link(&email).await, &NEW, Event("password.reset")).await
            }
            "/signup" => {
                person
                    .opens(
                        &first.link("Create an account"),
                        &[("email", &new)],
                        MailTo(new.clone()),
                    )
                    .await
            }
            "/signup/code" => {
                let (page, mail) = sign_up().await;
                person.fills(
                    page,
                    &[("code", &mail.code().unwrap())],
                    Leads(&["Set up your account"]),
                )
            }
            "/signup/finish" => {
                let (page, mail) = sign_up().await;
                person.fills(
                    browser.submit(&page, "Continue", &[("code", &mail.code().unwrap())]).await,
                    &account,
                    made,
                )
            }
            "/waitlist" => {
                person.opens(&world.sign_up_link(&new).await, &[], Event("waitlist.joined")).await
            }
            "/verify-email" => person.opens(&sign_up().await.1.link(), &account, made).await,
            "/login/choice skip" | "/account/passkeys (offer)" => {
                let offer = browser.set_up_account(&sign_up().await.1.link()).await;
                let effect = if form.ends_with("skip") { MOVES_ON } else { Event("passkey.added") };
                Person { email: new.clone(), ..person }.fills(offer, &[], effect)
            }
            _ => panic!("{form} has no case"),
        }
    }
}
