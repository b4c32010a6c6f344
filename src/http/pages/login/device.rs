//! `/device`, where a user enters the code that a device shows.

use askama::Template;

use crate::{
    domain::{account::Refusal, oauth::device::UserCode},
    flows::login::methods::device,
    http::{
        pages::{
            Page,
            layout::{frame::Frame, page::settle},
        },
        reply::Reply,
    },
};

#[derive(Template)]
#[template(path = "device.html")]
struct EnterCode<'a> {
    frame: Frame<'a>,
    code: &'a str,
}

/// A link only fills the code in, and can put nothing else on the page.
pub async fn show(page: Page) -> Reply {
    let code = UserCode::parse(page.params.text("user_code")).map(|code| code.to_string());
    page.render(&EnterCode { frame: page.frame(), code: &code.unwrap_or_default() }, None)
}

pub async fn submit(page: Page) -> Reply {
    let code = page.params.text("user_code");
    match settle(device::enter_code(page.app(), &page.visit, code).await)? {
        Ok(progress) => page.proceed(progress).await,
        Err(refusal) => {
            let frame = page.frame().refusing(Some(&refusal));
            page.render(&EnterCode { frame, code }, Some(&refusal))
        }
    }
}

impl Page {
    pub fn device_code_gone(&self) -> Reply {
        self.refuse(&Refusal::DeviceCodeGone, (self.say("enter-new-code"), "/device"))
    }
}
