//! Putting mail in the outbox, in the transaction that gives the reason for it.

use std::time::Duration;

use askama::Template;

use super::outbox;
use crate::{
    config::Brand,
    domain::{
        email::Email,
        event::Caller,
        failure::Fault,
        mail_template::{MailTemplate, Wording},
        time::days,
    },
    flows::{App, activity::device::browser_name},
    outbound::mail::Mail,
    store::{Queue, Tx},
};

/// How long we keep trying to send mail that has no link to expire.
const NOTICE_LIFETIME: Duration = days(3);

#[derive(Template)]
#[template(path = "mail/layout.html")]
struct Html<'a> {
    brand: &'a Brand,
    logo: Option<String>,
    wording: &'a Wording,
    origin: &'a str,
}

#[derive(Template)]
#[template(path = "mail/layout.txt")]
struct Text<'a> {
    brand: &'a Brand,
    wording: &'a Wording,
    origin: &'a str,
}

pub(in crate::flows) async fn send(
    app: &App,
    tx: &Tx,
    caller: &Caller,
    to: &Email,
    template: MailTemplate,
    link: Option<(String, Duration)>,
) -> Result<(), Fault> {
    let brand = &app.settings.brand;
    let lifetime = link.as_ref().map_or(NOTICE_LIFETIME, |(_, lasts)| *lasts);
    let wording = &template.wording(&brand.name, link);
    let origin = &origin_of(app, caller);
    let logo = brand.logo.as_ref().map(|logo| app.settings.issuer.at(&logo.path()));
    let mail = Mail {
        to: to.clone(),
        subject: wording.subject.clone(),
        text: Text { brand, wording, origin }.render().map_err(Fault::internal)?,
        html: Html { brand, logo, wording, origin }.render().map_err(Fault::internal)?,
    };
    outbox::enqueue(app, tx, Queue::Mail, &mail, caller.now, lifetime).await
}

fn origin_of(app: &App, caller: &Caller) -> String {
    match caller.ip.filter(|_| caller.operator.is_none()) {
        Some(ip) => format!(
            "From {} at {}, on {}.",
            browser_name(caller.user_agent.as_deref()),
            app.places.describe(&ip.to_string()),
            caller.now
        ),
        None if caller.operator.is_none() => format!("Sent on {}.", caller.now),
        None => format!("By an administrator, on {}.", caller.now),
    }
}
