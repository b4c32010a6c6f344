//! Mail by Resend's and Postmark's APIs, against stand-ins that answer as their documentation does.

use std::sync::{Arc, Mutex};

use crate::support::*;

const KEY: &str = "re_a-key-for-tests";

type Refusal = Arc<Mutex<Option<(u16, Value)>>>;

/// Its stand-in takes every mail, except while there is a refusal.
async fn sending_by(service: &str, refusal: Refusal) -> (World, Stub) {
    let stub = Stub::start(move |request| {
        let taken = match request.path.as_str() {
            "/emails" => (200, json!({ "id": "49a3999c" })),
            "/email" => (200, json!({ "ErrorCode": 0, "Message": "OK" })),
            "/domains" => (401, json!({ "name": "restricted_api_key" })),
            _ => (200, json!({ "ID": 1 })),
        };
        let (status, body) = refusal.lock().unwrap().clone().unwrap_or(taken);
        Answer::With(status, "retry-after: 0\r\n", body.to_string())
    })
    .await;
    let settings = [
        ("SMTP_URL", ""),
        ("MAIL_API", service),
        ("MAIL_API_KEY", KEY),
        ("MAIL_API_URL", &stub.url),
    ];
    (World::with(&settings).await, stub)
}

fn resend(status: u16, name: &str, message: &str) -> (u16, Value) {
    (status, json!({ "statusCode": status, "name": name, "message": message }))
}

fn postmark(status: u16, code: u16, message: &str) -> (u16, Value) {
    (status, json!({ "ErrorCode": code, "Message": message }))
}

#[tokio::test]
async fn a_sign_up_is_finished_by_the_link_that_each_was_given() {
    for (service, header, key, [from, to, text]) in [
        ("resend", "authorization", format!("Bearer {KEY}"), ["/from", "/to/0", "/text"]),
        ("postmark", "x-postmark-server-token", KEY.to_owned(), ["/From", "/To", "/TextBody"]),
    ] {
        let (world, stub) = sending_by(service, Refusal::default()).await;
        world.browser().fill("/signup", "Continue", &[("email", ADA)]).await;
        let sent = stub.receives(1).await.remove(0);
        assert_eq!(sent.headers[header], key);
        let body: Value = serde_json::from_str(&sent.body).unwrap();
        let member = |path| body.pointer(path).unwrap().as_str().unwrap();
        assert_eq!([member(from), member(to)], ["Accounts <accounts@example.test>", ADA]);
        assert!(service == "resend" || body["TrackLinks"] == "None");
        let link = member(text).lines().find(|line| line.starts_with(ISSUER)).unwrap();
        world.browser().set_up_account(link).await;
        assert_eq!(world.database.count("users").await, 1);
        assert!(world.doctor().await.contains("accepts the key"));
    }
}

#[tokio::test]
async fn only_a_refused_recipient_ends_the_tries_and_each_try_is_the_same() {
    let echo = format!("API key {KEY} is invalid");
    for (service, answer, state, is_ours) in [
        ("resend", resend(429, "rate_limit_exceeded", "Too many requests"), "waiting", false),
        ("resend", resend(409, "concurrent_idempotent_requests", "In progress"), "waiting", false),
        ("resend", resend(429, "daily_quota_exceeded", "Quota reached"), "waiting", true),
        ("resend", resend(401, "validation_error", &echo), "waiting", true),
        ("resend", resend(422, "validation_error", "Invalid `from` field"), "waiting", true),
        ("resend", resend(422, "validation_error", "Invalid `to` field"), "refused", false),
        ("resend", (200, json!("a proxy's page")), "waiting", true),
        ("postmark", postmark(503, 100, "Maintenance"), "waiting", false),
        ("postmark", postmark(422, 412, "Account is pending"), "waiting", true),
        ("postmark", postmark(422, 300, "Invalid 'From' address"), "waiting", true),
        ("postmark", postmark(422, 300, "Error parsing 'To'"), "refused", false),
        ("postmark", postmark(422, 406, "Inactive recipient"), "refused", false),
    ] {
        let refusal = Arc::new(Mutex::new(Some(answer.clone())));
        let (world, stub) = sending_by(service, refusal.clone()).await;
        world.admin("POST /invitations", json!({ "email": ADA })).await.ok();
        let query = "SELECT state, problem, CAST(sender_refused_at AS TEXT) FROM mail_records WHERE problem IS NOT NULL";
        let record = eventually("a verdict", async || world.database.rows(query).await.pop()).await;
        assert_eq!((record[0].as_str(), !record[2].is_empty()), (state, is_ours), "{answer:?}");
        assert!(!record[1].contains(KEY));
        refusal.lock().unwrap().take();
        world.wait(10);
        world.settled_mail().await;
        let tries = stub.received();
        assert_eq!(tries.len() == 1, state == "refused", "{answer:?}");
        let keys = Vec::from_iter(tries.iter().map(|one| one.headers.get("idempotency-key")));
        assert!(keys.iter().all(|key| *key == keys[0] && key.is_some() == (service == "resend")));
    }
}

#[tokio::test]
async fn mail_settings_that_cannot_be_meant_stop_the_start() {
    let mailpit = ("SMTP_URL", "smtp://mailpit:1025?tls=off");
    for (settings, problem) in [
        (&[mailpit][..], "mail goes to Mailpit"),
        (&[("MAIL_API", "resend"), ("MAIL_API_KEY", KEY)], "keep one of the two"),
        (&[mailpit, ("MAIL_API", "resend")], "ANTEROOM_MAIL_API_KEY is not set"),
        (&[mailpit, ("MAIL_API_KEY", KEY)], "ANTEROOM_MAIL_API is not set"),
        (&[mailpit, ("MAIL_API", "sendgrid"), ("MAIL_API_KEY", KEY)], "postmark"),
    ] {
        World::unstarted(settings).await.run(&["serve"]).await.fails_with(problem);
    }
}
