//! Setting up the authenticator app, from the account page or for an attempt that demands it.

use askama::Template;
use qrcode::{Color, QrCode};

use super::{
    actions::{answer, report},
    refused,
};
use crate::{
    domain::{
        failure::Fault,
        refusal::Refusal,
        section::{Action, Section},
    },
    flows::account::authenticator::{self, Confirmation, Enrolment},
    http::{
        pages::{Page, frame::Frame, page::settle},
        reply::Reply,
    },
};

/// The blank margin that scanners need, in modules.
const QUIET_ZONE: usize = 4;

#[derive(Template)]
#[template(path = "account/authenticator.html")]
struct SetUp<'a> {
    frame: Frame<'a>,
    enrolment: &'a Enrolment,
    qr_size: usize,
    qr_path: String,
}

#[derive(Template)]
#[template(path = "account/recovery_codes.html")]
struct RecoveryCodes<'a> {
    frame: Frame<'a>,
    codes: Vec<String>,
}

pub async fn start(page: Page) -> Reply {
    match settle(authenticator::start(page.app(), &page.visit).await)? {
        Ok(enrolment) => set_up(&page, &enrolment, None),
        Err(refusal) => turned_back(&page, refusal).await,
    }
}

pub async fn confirm(page: Page) -> Reply {
    let (challenge, code) = (page.params.text("challenge"), page.params.text("code"));
    match settle(authenticator::confirm(page.app(), &page.visit, challenge, code).await)? {
        Ok(Confirmation::On { recovery_codes, cookie }) => {
            Ok(page.with_session(show_codes(&page, recovery_codes)?, Some(&cookie)))
        }
        Ok(Confirmation::WrongCode(enrolment)) => {
            set_up(&page, &enrolment, Some(&Refusal::WrongCode))
        }
        Err(refusal) => turned_back(&page, refusal).await,
    }
}

pub async fn turn_off(page: Page) -> Reply {
    report(
        &page,
        Some(Action::TurnOffAuthenticator),
        authenticator::turn_off(page.app(), &page.visit).await,
        "authenticator-off",
    )
    .await
}

pub async fn replace_codes(page: Page) -> Reply {
    let outcome = authenticator::replace_recovery_codes(page.app(), &page.visit).await;
    answer(&page, Some(Action::ReplaceRecoveryCodes), outcome, |codes| show_codes(&page, codes))
        .await
}

async fn turned_back(page: &Page, refusal: Refusal) -> Reply {
    match page.attempt() {
        Some(handle) => Ok(page.go_to_step("/login", Some(handle))),
        None => refused(page, refusal, Section::Authenticator).await,
    }
}

fn show_codes(page: &Page, codes: Vec<String>) -> Reply {
    page.render(&RecoveryCodes { frame: page.frame(), codes }, None)
}

/// The code is an SVG path in the page, so the seed is never part of an address.
fn set_up(page: &Page, enrolment: &Enrolment, refusal: Option<&Refusal>) -> Reply {
    let code = QrCode::with_error_correction_level(&enrolment.uri, qrcode::EcLevel::L)
        .map_err(Fault::internal)?;
    let width = code.width();
    let dark =
        code.into_colors().into_iter().enumerate().filter(|(_, colour)| *colour == Color::Dark);
    let module =
        |(at, _)| format!("M{} {}h1v1h-1z", at % width + QUIET_ZONE, at / width + QUIET_ZONE);
    let (qr_size, qr_path) = (width + 2 * QUIET_ZONE, dark.map(module).collect());
    page.render(
        &SetUp { frame: page.frame().refusing(refusal), enrolment, qr_size, qr_path },
        refusal,
    )
}
