//! What the script asks while a new password is typed.

use poem::http::StatusCode;
use serde_json::json;

use crate::{
    domain::account::Email,
    http::{
        pages::Page,
        reply::{Reply, json},
    },
};

/// Only the rules that need neither the database nor the breach service, so anyone may ask.
pub async fn check(page: Page) -> Reply {
    let Ok(owner) = Email::parse(page.params.text("email")) else {
        return Ok(json(StatusCode::BAD_REQUEST, &json!({})));
    };
    let names = [page.app().settings.brand.name.clone()];
    let verdict = page.password("password").check_choice(&owner, &names);
    let message = match verdict {
        Ok(()) => page.say("password-fine"),
        Err(why) => page.words.refusal(&why.into()),
    };
    Ok(json(StatusCode::OK, &json!({ "isFine": verdict.is_ok(), "message": message.to_string() })))
}
