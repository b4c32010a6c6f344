//! Putting mail in the outbox, in the transaction that gives the reason for it.

use std::time::Duration;

use askama::Template;

use crate::{
    config::Brand,
    domain::{
        email::Email,
        event::{Caller, Kind},
        failure::Fault,
        letter::{Letter, Wording},
        link::Purpose,
        time::days,
        user::User,
    },
    flows::{App, activity::device::browser_name},
    outbound::mail::Mail,
    store::{Lane, Tx},
};

/// How long we keep trying to send mail that has no link to expire.
const NOTICE_LIFETIME: Duration = days(3);

#[derive(Template)]
#[template(path = "mail/letter.html")]
struct Html<'a> {
    brand: &'a Brand,
    logo: Option<String>,
    wording: &'a Wording,
    origin: &'a str,
}

#[derive(Template)]
#[template(path = "mail/letter.txt")]
struct Text<'a> {
    brand: &'a Brand,
    wording: &'a Wording,
    origin: &'a str,
}

impl App {
    pub(in crate::flows) async fn mail(
        &self,
        tx: &Tx,
        caller: &Caller,
        to: &Email,
        letter: Letter,
        link: Option<(String, Duration)>,
    ) -> Result<(), Fault> {
        let brand = &self.settings.brand;
        let lifetime = link.as_ref().map_or(NOTICE_LIFETIME, |(_, lasts)| *lasts);
        let wording = &letter.wording(&brand.name, link);
        let origin = &self.origin_of(caller);
        let logo = brand.logo.as_ref().map(|logo| self.settings.issuer.at(&logo.path()));
        let mail = Mail {
            to: to.clone(),
            subject: wording.subject.clone(),
            text: Text { brand, wording, origin }.render().map_err(Fault::internal)?,
            html: Html { brand, logo, wording, origin }.render().map_err(Fault::internal)?,
        };
        self.enqueue(tx, Lane::Mail, &mail, caller.now, lifetime).await
    }

    /// Enters a change of credentials in the history and tells the owner.
    pub(in crate::flows) async fn announce(
        &self,
        tx: &Tx,
        caller: &Caller,
        user: &User,
        change: Kind,
    ) -> Result<(), Fault> {
        self.record(tx, caller.event(change).user(&user.id)).await?;
        if matches!(change, Kind::PasskeyAdded | Kind::GoogleLinked) {
            let letter = Letter::NewWayIn { what: change.sentence() };
            return self.mail_link(tx, caller, user.into(), Purpose::NotMe, letter).await;
        }
        let recovery = self.settings.issuer.at("/forgot-password");
        let letter = Letter::SecurityChange { what: change.sentence(), recovery };
        self.mail(tx, caller, &user.email, letter, None).await
    }

    fn origin_of(&self, caller: &Caller) -> String {
        match caller.ip.filter(|_| caller.operator.is_none()) {
            Some(ip) => format!(
                "From {} at {}, on {}.",
                browser_name(caller.user_agent.as_deref()),
                self.places.describe(&ip.to_string()),
                caller.now
            ),
            None => format!("By an administrator, on {}.", caller.now),
        }
    }
}
