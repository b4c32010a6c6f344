//! Setting up the authenticator app, from the account page or for an attempt that demands it.

use askama::Template;
use qrcode::{Color, QrCode};

use super::{actions::report, recovery_codes, refused, resume, resume::Action};
use crate::{
    domain::{
        account::Refusal,
        base::{Fault, with_query},
    },
    flows::account::{
        authenticator,
        authenticator::{Confirmation, Enrolment, Resumed},
    },
    http::{
        pages::{
            Page,
            layout::{
                frame::{Frame, with_attempt},
                page::settle,
            },
        },
        reply::Reply,
    },
};

const PATH: &str = "/account/authenticator";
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

/// The address names the pending seed, so that the QR code is the same after a reload. Phones reload
/// a tab that was left for the authenticator app.
pub async fn start(page: Page) -> Reply {
    let (app, visit) = (page.app(), &page.visit);
    if let Some(challenge) = page.params.get("setup") {
        match settle(authenticator::resume(app, visit, challenge).await)? {
            Ok(Resumed::Pending(enrolment)) => return set_up(&page, &enrolment, None),
            // It is Back, from the recovery codes.
            Ok(Resumed::AlreadyOn) => {
                return Ok(page.go_to(&page.frame().link_or("/account/security")));
            }
            Err(_) => {}
        }
    }
    match settle(authenticator::start(app, visit).await)? {
        Ok(enrolment) => {
            let here = page.with_typed(&with_attempt(PATH, page.attempt()))?;
            Ok(page.go_to(&with_query(&here, &[("setup", &enrolment.challenge)])))
        }
        Err(refusal) => turned_back(&page, refusal).await,
    }
}

pub async fn confirm(mut page: Page) -> Reply {
    let (challenge, code) = (page.params.text("challenge"), page.params.text("code"));
    match settle(
        authenticator::confirm(page.app(), &page.visit, page.attempt(), challenge, code).await,
    )? {
        Ok(Confirmation::On { recovery_codes, cookie }) => {
            page.visit.session = Some(cookie.clone());
            Ok(page.with_session(
                recovery_codes::hand_over(&page, recovery_codes).await?,
                Some(&cookie),
            ))
        }
        Ok(Confirmation::WrongCode(enrolment)) => {
            set_up(&page, &enrolment, Some(&Refusal::WrongCode))
        }
        Err(refusal) => turned_back(&page, refusal).await,
    }
}

pub async fn turn_off(page: Page) -> Reply {
    let outcome = authenticator::turn_off(page.app(), &page.visit).await;
    report(
        &page,
        &resume::back_to(&page, Action::TurnOffAuthenticator),
        outcome,
        "authenticator-off",
    )
    .await
}

async fn turned_back(page: &Page, refusal: Refusal) -> Reply {
    match page.attempt() {
        Some(handle) => page.show_step(Some(handle), page.is_post().then_some(&refusal)).await,
        None => refused(page, refusal, PATH).await,
    }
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
