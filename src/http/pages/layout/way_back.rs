//! Asking for proof in the middle of something, and coming back to it with what was typed.
//!
//! The form is never sent again for the user: whoever pressed it at a browser that was left open
//! would get the owner's next sign-in to carry it out.

use super::page::{TYPED, settle};
use crate::{
    domain::{
        account::Sensitivity,
        base::{Fault, Params, UserId, with_query},
        sign_in::attempt::Goal,
    },
    flows::{App, Visit, login::methods::confirm, receipts},
    http::{pages::Page, reply::Reply},
};

/// Secrets, and what every page adds afresh.
const NOT_KEPT: [&str; 9] = [
    "challenge",
    "code",
    "credential",
    "csrf",
    "here",
    "password",
    "password_confirmation",
    "secret",
    "zone",
];
/// So that the address stays within what we accept. A longer form comes back empty.
const MAX_KEPT_BYTES: usize = 4000;

/// The form that this address carries, unless someone else has signed in since.
pub(in crate::http::pages) fn carried_by(
    query: &Params,
    app: &App,
    visit: &Visit,
    user: Option<&UserId>,
) -> Option<Params> {
    let form = Params::parse(receipts::open::<String>(app, visit, query.get(TYPED)?)?.as_bytes());
    let typist = form.get("signed_in_as");
    typist.is_none_or(|id| user.is_some_and(|user| user.0 == id)).then_some(form)
}

impl Page {
    /// An address whose page shows what was typed, and says that it was not carried out.
    pub fn with_typed(&self, address: &str) -> Result<String, Fault> {
        let Some(typed) = &self.typed else { return Ok(address.to_owned()) };
        let kept = Some(typed.without(&NOT_KEPT).encode());
        let kept = kept.filter(|kept| kept.len() <= MAX_KEPT_BYTES).unwrap_or_default();
        Ok(with_query(address, &[(TYPED, &receipts::seal(self.app(), &self.visit, &kept)?)]))
    }

    /// Leads through a sign-in and whatever `need` lacks, and then `back`. Cancel takes the `way_out`.
    pub async fn prove_first(&self, need: Option<Sensitivity>, back: &str, way_out: &str) -> Reply {
        let goal = Goal::Confirm {
            sensitivity: need,
            back: self.with_typed(back)?,
            way_out: way_out.to_owned(),
            holds_form: self.typed.is_some(),
        };
        match settle(confirm::begin(self.app(), &self.visit, goal).await)? {
            Ok(progress) => self.proceed(progress).await,
            Err(refusal) => self.refuse(&refusal, (self.say("go-to-sign-in"), "/login")),
        }
    }
}
