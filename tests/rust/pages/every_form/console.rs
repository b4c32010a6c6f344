//! The forms of the console. Each has an admin, and a user, client or webhook, of its own.

use super::{Case, Effect, Effect::*, Person, Stage};
use crate::support::*;

pub(super) type Fields = &'static [(&'static str, &'static str)];

impl Stage {
    pub(super) async fn in_console(&self, path: &str) -> Case {
        let world = &self.world;
        if path == "/enrol" {
            let mut admin = Person::signed_in(world).await;
            let made = world
                .admin(&format!("PUT /operators/{}", admin.id), json!({ "role": "admin" }))
                .await
                .ok();
            admin.passkey = Some(Passkey::added_in(world, &admin.browser).await);
            let enrolled =
                Holds(format!("passkeys WHERE user_id = '{}' AND opens_console", admin.id));
            return admin
                .opens(
                    "/admin/console",
                    &[("secret", made["enrolment_secret"].as_str().unwrap())],
                    enrolled,
                )
                .await;
        }
        let admin = Person::with_passkey(world).await;
        world.admin(&format!("PUT /operators/{}", admin.id), json!({ "role": "admin" })).await.ok();
        let (page, fields, effect) = match path.split('/').nth(1).unwrap() {
            "user" | "operators" => Box::pin(self.about_user(path)).await,
            "organization" | "organizations" => Box::pin(self.about_organization(path)).await,
            _ => self.about_deployment(path).await,
        };
        let mut page = admin.browser.open(&format!("/admin/console{page}")).await;
        if path == "/user/secure" {
            let since = world.time()[..16].to_owned();
            page = admin
                .browser
                .submit(&page, "See what", &[("since", &since), ("address", "restore")])
                .await;
        }
        let url = ("url", self.endpoint.url.as_str());
        let has_url = ["/webhooks/new", "/webhook/edit"].contains(&path);
        admin.fills(
            page,
            &[fields, Vec::from_iter(has_url.then_some(url)).as_slice()].concat(),
            effect,
        )
    }

    async fn about_user(&self, path: &str) -> (String, Fields, Effect) {
        let world = &self.world;
        let user = match path {
            "/user/start-recovery" | "/user/cancel-recovery" => Person::with_passkey(world).await,
            _ => Person::signed_in(world).await,
        };
        let id = &user.id;
        let order = async |line: &str| world.order(&line.replace("ID", id)).await;
        let (own_page, form) = (format!("/user?id={id}"), format!("{path}?id={id}"));
        let row = |holds: &str| format!("users WHERE id = '{id}' AND {holds}");
        match path {
            "/user/unlock" => {
                for _ in 0..5 {
                    world.browser().try_password(&user.email, "a wrong password").await;
                }
                (own_page, &[], Event("user.unlocked"))
            }
            "/user/reset" => (own_page, &[], MailTo(user.email)),
            "/user/invite" => {
                world
                    .admin(&format!("PATCH /users/{id}"), json!({ "email_verified": false }))
                    .await
                    .ok();
                (own_page, &[], MailTo(user.email))
            }
            "/user/end-session" => (own_page, &[], Event("session.ended")),
            "/user/logout" => (own_page, &[], Event("session.signed_out_everywhere")),
            "/user/revoke-consent" => {
                world.app.sign_in(&user.browser, "", &[("scope", "openid offline_access")]).await;
                (own_page, &[], Event("consent.revoked"))
            }
            "/user/cancel-recovery" => {
                order("POST /users/ID/recovery-requests/passkeys").await;
                (own_page, &[], Event("recovery.cancelled"))
            }
            "/user/start-recovery" => (form + "&part=passkeys", &[], Event("recovery.requested")),
            "/user/enable" => {
                order("POST /users/ID/disable").await;
                (form, &[], Holds(row("NOT disabled")))
            }
            "/user/disable" => (form, &[], Holds(row("disabled"))),
            "/user/revoke-api-key" => {
                world.api_key(&user.browser).await;
                let key = world
                    .database
                    .value(&format!("SELECT id FROM api_keys WHERE user_id = '{id}'"))
                    .await;
                (format!("{form}&part={key}"), &[], Event("api_key.revoked"))
            }
            "/user/remove-factor" => (form + "&part=password", &[], Event("password.removed")),
            "/user/address" => {
                (form, &[("email", "moved@example.org")], Event("user.email_changed"))
            }
            "/user/secure" => (form, &[], Event("user.secured")),
            "/user/delete" => (form, &[], Event("user.deleted")),
            "/operators/set" | "/operators/remove" => {
                world
                    .admin(&format!("PUT /operators/{id}"), json!({ "role": "viewer" }))
                    .await
                    .ok();
                match path {
                    "/operators/set" => (form, &[("role", "support")], Event("operator.added")),
                    _ => (form, &[], Event("operator.removed")),
                }
            }
            _ => panic!("{path} has no case"),
        }
    }

    async fn about_deployment(&self, path: &str) -> (String, Fields, Effect) {
        let world = &self.world;
        let id = match path.rsplit_once('/').unwrap() {
            ("/client", _) => world.add_client(&random_name(), json!({})).await.id,
            ("/webhook", _) => {
                let webhook = json!({ "url": self.endpoint.url, "events": ["secret.changed"] });
                let id = world.admin("POST /webhooks", webhook).await.ok()["id"]
                    .as_str()
                    .unwrap()
                    .to_owned();
                world.order(&format!("POST /webhooks/{id}/test")).await;
                id
            }
            ("/keys", "take-over" | "remove") => {
                let name = random_name();
                world.named_operator(&name, "admin").await.make_key(&name).await;
                world
                    .database
                    .value(&format!("SELECT id FROM admin_keys WHERE name = '{name}'"))
                    .await
            }
            ("/users/waitlist", _) => {
                let link = world.sign_up_link(&format!("{}@example.org", random_name())).await;
                world
                    .browser()
                    .fill(&link, "Confirm this address", &[])
                    .await
                    .shows(200, "on the waitlist");
                world.database.value("SELECT max(id) FROM waitlist").await
            }
            _ => String::new(),
        };
        let (form, webhook) = (format!("{path}?id={id}"), format!("/webhook?id={id}"));
        match path {
            "/doctor" => (String::new(), &[], Event("doctor.run")),
            "/users/invite" => {
                (form, &[("email", "guest@example.org")], MailTo("guest@example.org".into()))
            }
            "/users/waitlist/invite" | "/users/waitlist/remove" => {
                let before = world
                    .database
                    .value(&format!("SELECT coalesce(max(id), '') FROM waitlist WHERE id < '{id}'"))
                    .await;
                let kind =
                    if path.ends_with("invite") { "user.invited" } else { "waitlist.removed" };
                (format!("/users/waitlist?after={before}"), &[], Event(kind))
            }
            "/clients/new" => (
                form + "&part=web",
                &[("client_id", "shop"), ("redirect_uris", "https://shop.example/back")],
                Event("client.created"),
            ),
            "/client/edit" => (form, &EDITED_CLIENT, Event("client.updated")),
            "/client/rotate" => (form, &[("overlap", "1h")], Event("client.secret_rotated")),
            "/client/delete" => (form, &[], Event("client.deleted")),
            "/keys/rotate" => (form, &[], Event("signing_key.rotated")),
            "/keys/revoke" => (form, &[], Event("signing_key.revoked")),
            "/keys/new" => {
                (form, &[("name", "Reports"), ("expires", "7d")], Event("admin_key.created"))
            }
            "/keys/take-over" => (form, &[], Event("admin_key.taken_over")),
            "/keys/remove" => (form, &[], Event("admin_key.revoked")),
            "/webhooks/new" => (form, &[("events", "secret.changed")], Event("webhook.created")),
            "/webhook/test" => (webhook, &[], Event("webhook.tested")),
            "/webhook/replay" => (webhook, &[], Event("webhook.replayed")),
            "/webhook/edit" => (form, &[("events", "database.restored")], Event("webhook.updated")),
            "/webhook/rotate" => (form, &[("overlap", "1h")], Event("webhook.secret_rotated")),
            "/webhook/delete" => (form, &[], Event("webhook.deleted")),
            _ => panic!("{path} has no case"),
        }
    }
}

const EDITED_CLIENT: [(&str, &str); 6] = [
    ("name", "Renamed"),
    ("redirect_uris", REDIRECT),
    ("min_acr", "mfa"),
    ("id_token_alg", "RS256"),
    ("access_token_alg", "ES256"),
    ("refresh_grace", "30"),
];
