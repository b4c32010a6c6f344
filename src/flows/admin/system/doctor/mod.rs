//! Checking a deployment from the inside and from the outside. It changes no data.

mod finding;
mod inside;
mod outside;

use futures_util::future::join_all;

pub use finding::{Finding, Health};

use crate::{
    clock::Clock,
    config::{Settings, about_quotes},
    domain::base::{Fault, Timestamp},
    flows::App,
    outbound::{mail_api::MailApi, mailer::MailSettings, smtp::Smtp, upstream::Upstream, web::Web},
};

/// The checks that call nobody, and so are quick enough for a page.
pub async fn glance(app: &App, now: Timestamp) -> Result<Vec<Finding>, Fault> {
    let mut findings = of_settings(&app.settings);
    findings.extend(inside::traffic(&app.settings, &app.store, now).await?);
    Ok(findings)
}

fn of_settings(settings: &Settings) -> Vec<Finding> {
    let mut findings = inside::risky_settings(settings);
    let fix = "Check its spelling against docs/settings.md.";
    let unknown = |name| {
        Finding::warning("settings", &format!("{name} is not a setting, and is ignored"), fix)
    };
    findings.extend(settings.unknown_names.iter().map(unknown));
    let fix = "Remove them, except from a secret that is in use: give that as NAME_FILE, with its quotes.";
    let quoted = |name: &String| Finding::warning("settings", &about_quotes(name), fix);
    findings.extend(settings.quoted_names.iter().map(quoted));
    findings
}

pub async fn examine(settings: &Settings, clock: &Clock) -> Vec<Finding> {
    let now = clock.now();
    let (web, mut findings) = (Web::default(), of_settings(settings));
    let key_ids = inside::database(settings, clock, &mut findings).await;
    if let Some(mail) = &settings.mail {
        findings.push(mail_server(mail.clone()).await);
    }
    let checks =
        settings.declared_providers.iter().map(|upstream| provider(settings, upstream, &web, now));
    findings.extend(join_all(checks).await);
    outside::public_issuer(settings, &web, &key_ids, &mut findings).await;
    findings
}

async fn provider(settings: &Settings, upstream: &Upstream, web: &Web, now: Timestamp) -> Finding {
    let fix = "Allow outgoing https to it, and check its issuer if you have set one.";
    let (id, callback) = (&upstream.provider.id, upstream.callback(&settings.issuer));
    let told = |result: &str| format!("{id}: {result}; register the callback {callback}");
    match upstream.check(web, now).await {
        Ok(result) => Finding::of("provider", Ok(&told(result)), fix),
        Err(cause) => Finding::of("provider", Err(told(&cause)), fix),
    }
}

async fn mail_server(settings: MailSettings) -> Finding {
    let (outcome, success, fix) = match settings {
        MailSettings::Smtp(smtp) => (
            Smtp::new(smtp).check().await,
            "connects and accepts the login and the sender",
            "Check the host, port, user and password in ANTEROOM_SMTP_URL, and ANTEROOM_MAIL_FROM. Ports 465 and 2465 need smtps://. If your host blocks SMTP, set ANTEROOM_MAIL_API.",
        ),
        MailSettings::Api(api) => (
            MailApi::new(api).check().await,
            "accepts the key",
            "Check ANTEROOM_MAIL_API and ANTEROOM_MAIL_API_KEY, and allow outgoing https.",
        ),
    };
    Finding::of("mail server", outcome.map(|()| success).map_err(|cause| cause.to_string()), fix)
}
