//! Sending mail over https, for hosts that block SMTP.

use std::{
    sync::{Mutex, PoisonError},
    time::Duration,
};

use lettre::message::Mailbox;
use reqwest::{Method, RequestBuilder, StatusCode};
use secrecy::{ExposeSecret, SecretString};
use serde_json::{Value, json};
use strum::{EnumString, IntoStaticStr, VariantArray};
use tokio::time::Instant;
use url::Url;

use super::{
    Undelivered,
    mail::Mail,
    smtp_reply::fit_to_keep,
    web::{Reply, Web},
};
use crate::{
    crypto::sha256,
    domain::base::{minutes, names::expected},
};

/// Long, since Postmark cannot tell a second try from a second mail.
const TIMEOUT: Duration = minutes(2);
const CHECK_TIME: Duration = Duration::from_secs(20);
const LONGEST_PAUSE: Duration = minutes(1);

#[derive(Clone, Copy, PartialEq, Eq, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive, const_into_str)]
#[strum(parse_err_ty = String, parse_err_fn = expected::<Self>)]
pub enum MailService {
    Resend,
    Postmark,
}

#[derive(Clone)]
pub struct MailApiSettings {
    pub service: MailService,
    pub url: Option<Url>,
    pub key: SecretString,
    pub from: Mailbox,
}

pub struct MailApi {
    settings: MailApiSettings,
    web: Web,
    /// The rate limit is the account's, so it holds every sender back.
    paused_until: Mutex<Instant>,
}

impl MailApi {
    pub fn new(settings: MailApiSettings) -> Self {
        Self { settings, web: Web::default(), paused_until: Mutex::new(Instant::now()) }
    }

    /// Tries the key, and sends nothing.
    pub async fn check(&self) -> Result<(), Undelivered> {
        let path = match self.settings.service {
            MailService::Resend => "domains",
            MailService::Postmark => "server",
        };
        let reply = self.call(Method::GET, path, CHECK_TIME, |request| request).await?;
        // A key that may only send is the right kind.
        let only_sends = reply.status == StatusCode::UNAUTHORIZED
            && reply.json::<Value>().is_ok_and(|body| body["name"] == "restricted_api_key");
        if only_sends || reply.status.is_success() { Ok(()) } else { self.verdict(&reply) }
    }

    pub(super) async fn send(&self, id: &str, mail: Mail) -> Result<(), Undelivered> {
        let paused_until = || self.paused_until.lock().unwrap_or_else(PoisonError::into_inner);
        let pause = tokio::time::sleep_until(*paused_until());
        pause.await;
        let (Mail { to, subject, text, html }, from) = (mail, self.settings.from.to_string());
        let reply = match self.settings.service {
            MailService::Resend => {
                // Resend refuses a key that comes again with another body, as after a change of sender.
                let key = format!("{id}-{}", hex::encode(&sha256(&from).0[..4]));
                let body = json!({
                    "from": from, "to": [to], "subject": subject, "text": text, "html": html,
                    "headers": { "Auto-Submitted": "auto-generated" },
                });
                let prepare =
                    |request: RequestBuilder| request.header("idempotency-key", key).json(&body);
                self.call(Method::POST, "emails", TIMEOUT, prepare).await?
            }
            MailService::Postmark => {
                let body = json!({
                    "From": from, "To": to, "Subject": subject, "TextBody": text, "HtmlBody": html,
                    "Headers": [{ "Name": "Auto-Submitted", "Value": "auto-generated" }],
                    // Tracking would send every reset link through Postmark's own address.
                    "MessageStream": "outbound", "TrackLinks": "None", "TrackOpens": false,
                });
                self.call(Method::POST, "email", TIMEOUT, |request| request.json(&body)).await?
            }
        };
        if reply.status == StatusCode::TOO_MANY_REQUESTS {
            let seconds =
                reply.headers.get("retry-after").and_then(|wait| wait.to_str().ok()?.parse().ok());
            *paused_until() =
                Instant::now() + Duration::from_secs(seconds.unwrap_or(1)).min(LONGEST_PAUSE);
        }
        self.verdict(&reply)
    }

    async fn call(
        &self,
        method: Method,
        path: &str,
        timeout: Duration,
        prepare: impl FnOnce(RequestBuilder) -> RequestBuilder,
    ) -> Result<Reply, Undelivered> {
        let MailApiSettings { service, url, key, .. } = &self.settings;
        let origin = match (url, service) {
            (Some(url), _) => url.as_str().trim_end_matches('/'),
            (None, MailService::Resend) => "https://api.resend.com",
            (None, MailService::Postmark) => "https://api.postmarkapp.com",
        };
        let with_key = |request: RequestBuilder| {
            prepare(match service {
                MailService::Resend => request.bearer_auth(key.expose_secret()),
                MailService::Postmark => {
                    request.header("x-postmark-server-token", key.expose_secret())
                }
            })
            .header("accept", "application/json")
        };
        self.web
            .send(method, &format!("{origin}/{path}"), timeout, with_key)
            .await
            .map_err(Undelivered::ForNow)
    }

    /// A mail is given up only for what is said of its recipient. An operator can mend the rest.
    fn verdict(&self, reply: &Reply) -> Result<(), Undelivered> {
        let (status, body) = (reply.status.as_u16(), reply.json::<Value>().unwrap_or_default());
        let text = |name| body[name].as_str().unwrap_or_default();
        let (is_taken, code, message, is_about_the_recipient) = match self.settings.service {
            MailService::Resend => (
                body["id"].is_string(),
                text("name").to_owned(),
                text("message"),
                text("message").contains("`to`"),
            ),
            MailService::Postmark => {
                let is_illegal = body["ErrorCode"] == 300 && text("Message").contains("'To'");
                let code = body["ErrorCode"]
                    .as_i64()
                    .map(|code| format!("error {code}"))
                    .unwrap_or_default();
                (
                    body["ErrorCode"] == 0,
                    code,
                    text("Message"),
                    is_illegal || body["ErrorCode"] == 406,
                )
            }
        };
        let cause = format!("{status} {code} {message}")
            .replace(self.settings.key.expose_secret(), "[key]");
        Err(match status {
            200..300 if is_taken => return Ok(()),
            400 | 422 if is_about_the_recipient => Undelivered::ForGood,
            429 if code.ends_with("quota_exceeded") => Undelivered::SenderRefused,
            408 | 409 | 429 | 500.. => Undelivered::ForNow,
            _ => Undelivered::SenderRefused,
        }(fit_to_keep(&cause)))
    }
}
