//! The page that shows a new secret, once.

use std::sync::Arc;

use askama::Template;
use poem::http::StatusCode;
use serde::{Deserialize, Serialize};

use super::request::{Answer, Console};
use crate::{
    flows::{receipts, receipts::Reader},
    http::pages::layout::frame::Frame,
};

#[derive(Serialize, Deserialize)]
struct Revealed {
    title: String,
    lead: String,
    secret: String,
    onward: String,
}

#[derive(Template)]
#[template(path = "console/secret.html")]
struct SecretPage<'a> {
    frame: Frame<'a>,
    console: &'a Console,
    title: &'a str,
    lead: &'a str,
    secret: &'a str,
    onward: &'a str,
}

impl Console {
    pub async fn reveal(&self, title: &str, lead: &str, secret: &str, onward: &str) -> Answer {
        let [title, lead, secret, onward] = [title, lead, secret, onward].map(str::to_owned);
        let revealed = Revealed { title, lead, secret, onward };
        let receipt = receipts::keep(self.app(), &self.page.visit, Reader::Once, revealed).await?;
        Ok(self.page.go_to(&self.link_with("/secret", &[("page", receipt.expose())])))
    }
}

pub async fn show(console: Arc<Console>) -> Answer {
    let (visit, receipt) = (&console.page.visit, console.param("page"));
    let kept = receipts::fetch(console.app(), visit, Reader::Once, receipt).await?;
    let Some(Revealed { title, lead, secret, onward }) = &kept else {
        let cause = "A secret is shown once. If it wasn’t saved, make a new one.";
        return Ok(console.refuse(StatusCode::GONE, cause)?);
    };
    console.show(&SecretPage {
        frame: console.frame(),
        console: &console,
        title,
        lead,
        secret,
        onward,
    })
}
