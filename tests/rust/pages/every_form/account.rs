//! The forms of the account pages.

use super::{Case, Effect::*, Person, Stage};
use crate::support::*;

impl Stage {
    pub(super) async fn in_account(&self, form: &str) -> Case {
        let world = &self.world;
        let mut person = match form {
            "/account/password/remove"
            | "/account/passkeys/rename"
            | "/account/passkeys/remove"
            | "/account/recovery/cancel" => Person::with_passkey(world).await,
            "/account/approvals" => return self.before_hidden_approvals().await,
            "/account/authenticator/off" | "/account/recovery-codes" => {
                Person::signed_in(world).await.and_authenticator(world).await
            }
            _ => Person::proved(world).await,
        };
        let (id, browser, other) =
            (person.id.clone(), person.browser.clone(), format!("{}@example.org", random_name()));
        let asking = async |link| browser.open("/account/security").await.link(link);
        let user = |holds: &str| format!("users WHERE id = '{id}' AND {holds}");
        let (page, fields, effect): (String, &[_], _) = match form {
            "/account/name" => {
                ("/account".into(), &[("name", "Grace")], Holds(user("name = 'Grace'")))
            }
            "/account/language" => {
                ("/account".into(), &[("language", "en")], Holds(user("language_chosen")))
            }
            "/account/export" => ("/account".into(), &[], Event("user.data_downloaded")),
            "/account/email" => (form.into(), &[("email", &*other)], MailTo(other.clone())),
            "/account/email/cancel" => {
                browser.post("/account/email", &[("email", &other)]).await;
                // Or the sweep might take the link after a month, and pass for the button.
                let (longer, own) = (60 * DAY * 1000, format!("WHERE email = '{other}'"));
                let keep = format!("UPDATE links SET expires_at = expires_at + {longer} {own}");
                world.database.execute(&keep).await;
                ("/account".into(), &[], Lacks(format!("links {own}")))
            }
            "/account/password" => (
                form.into(),
                &[("password", NEW_PASSWORD), ("password_confirmation", NEW_PASSWORD)],
                Event("password.changed"),
            ),
            "/account/password/remove" => {
                (asking("Remove password").await, &[], Event("password.removed"))
            }
            "/account/delete" => (form.into(), &[], Lacks(user("TRUE"))),
            "/account/recovery/cancel" => {
                world.order(&format!("POST /users/{id}/recovery-requests/passkeys")).await;
                // Its proof must not be the passkey, which would cancel it.
                person.passkey = None;
                ("/account".into(), &[], Event("recovery.cancelled"))
            }
            "/account/sessions/end" => {
                world.visit(&person.email).await;
                ("/account/devices".into(), &[], Event("session.ended"))
            }
            "/account/sessions/end-all" => {
                ("/account/devices".into(), &[], Event("session.signed_out_everywhere"))
            }
            "/account/consents/revoke" => {
                world.app.sign_in(&browser, "", &[("scope", "openid offline_access")]).await;
                ("/account/apps".into(), &[], Event("consent.revoked"))
            }
            "/account/with/github/link" => {
                ("/account/security".into(), &[], Leads(&["code_challenge", "state="]))
            }
            "/account/with/github/unlink" => {
                self.providers.link(world, &browser, "github", json!({ "sub": "4242" })).await;
                (asking("Unlink").await, &[], Event("provider.unlinked"))
            }
            "/account/passkeys" => ("/account/security".into(), &[], Event("passkey.added")),
            "/account/passkeys/rename" => {
                (asking("Rename").await, &[("name", "Blue key")], Event("passkey.renamed"))
            }
            "/account/passkeys/remove" => (asking("Remove:").await, &[], Event("passkey.removed")),
            "/account/authenticator" => {
                let page = browser.open(form).await;
                person.totp = Some(Totp::shown_on(&page));
                return person.fills(page, &[("code", "app")], Event("totp.enabled"));
            }
            "/account/authenticator/off" => {
                (asking("Turn off").await, &[], Lacks(format!("totp_seeds WHERE id = '{id}'")))
            }
            "/account/recovery-codes" => {
                (asking("New recovery codes").await, &[], Event("recovery_codes.replaced"))
            }
            "/account/api-keys" => (
                form.into(),
                &[("name", "Nightly"), ("scope", "read"), ("days", "90")],
                Event("api_key.created"),
            ),
            "/account/api-keys/revoke" => {
                world.api_key(&browser).await;
                ("/account/apps".into(), &[], Event("api_key.revoked"))
            }
            _ => panic!("{form} has no case"),
        };
        person.opens(&page, fields, effect).await
    }

    /// Its button promises only to ask for the passkey.
    async fn before_hidden_approvals(&self) -> Case {
        let (world, person) = (&self.world, Person::with_passkey(&self.world).await);
        let strict = world.add_client("strict", json!({ "min_acr": "phr" })).await;
        strict.approved(&person.browser, person.passkey.as_ref().unwrap()).await;
        let person = person.in_new_browser(world);
        person.browser.try_password(&person.email, PASSWORD).await;
        person.opens("/account/apps", &[], Leads(&["/login/passkey"])).await
    }
}
